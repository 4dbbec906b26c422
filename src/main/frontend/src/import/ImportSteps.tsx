import { Alert, Group, Radio } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { CircleHelp } from 'lucide-react';
import { useState } from 'react';
import { queries } from '../api/client';
import { Loading } from '../errors/Loaded';
import { useTexts } from '../i18n/language';
import { usePlaceUsage } from '../places/placeQueries';
import { Panel } from '../ui/Panel';
import { CheckAndConfirm } from './CheckAndConfirm';
import { ColumnMapping } from './ColumnMapping';
import {
  contentOf,
  guessKind,
  type Job,
  type Kind,
  type Options,
  type Outcome,
  type Preview,
  previewImport,
  type Upload,
} from './importApi';
import { ImportFailure } from './ImportFailure';
import { ReadingOptions } from './ReadingOptions';
import { applied, type Remedy } from './remedies';

interface Props {
  upload: Upload;
  /** The user has asked for past sales. */
  asDemand: boolean;
  onBusy: (busy: boolean) => void;
  onDone: (job: Job, outcome: Outcome, columns: Preview['columns']) => void;
}

export function ImportSteps({ upload, asDemand, onBusy, onDone }: Props) {
  const t = useTexts();
  const { locations } = usePlaceUsage();
  const [chosenKind, setChosenKind] = useState<Kind | undefined>(asDemand ? 'movements' : undefined);
  const [options, setOptions] = useState<Options>(asDemand ? { as: 'DEMAND' } : {});
  const guess = useQuery({
    queryKey: ['import kind', upload.id, options.sheet, options.encoding],
    queryFn: ({ signal }) => guessKind(upload, options, signal),
    placeholderData: keepPreviousData,
    staleTime: 'static',
  });
  const kind = chosenKind ?? guess.data?.kind ?? 'items';
  const unclear = !chosenKind && Boolean(guess.data?.alternatives.length);
  const job = { kind, upload, options };
  const tooEarly =
    queries.useQuery('get', '/api/inventory/count').data === 0 && ['movements', 'counts', 'offers'].includes(kind);
  const apply = (remedies: Remedy[]) => setOptions(remedies.reduce(applied, options));

  const preview = useQuery({
    queryKey: ['import preview', kind, upload.id, options.map, options.sheet, options.encoding, options.header],
    queryFn: ({ signal }) => previewImport(job, signal),
    enabled: guess.isSuccess,
    placeholderData: keepPreviousData,
    staleTime: 'static',
  });

  if (guess.isPending) {
    return <Loading />;
  }
  const columns = preview.data?.columns ?? [];

  return (
    <>
      <Panel title={t.import.steps.check}>
        {unclear && (
          <Alert role="status" icon={<CircleHelp />}>
            {t.import.whichKind}
          </Alert>
        )}
        <Radio.Group
          label={t.import.kind}
          description={!unclear && t.import.needs[contentOf(job)]}
          value={unclear ? null : contentOf(job)}
          onChange={(next) => {
            setChosenKind(next === 'demand' ? 'movements' : next);
            setOptions({
              sheet: options.sheet,
              encoding: options.encoding,
              header: options.header,
              as: next === 'demand' ? 'DEMAND' : undefined,
            });
          }}
        >
          <Group my={6}>
            {Object.entries(t.import.kinds)
              .filter(([value]) => value !== 'locations' || locations || guess.data?.kind === value)
              .map(([value, label]) => (
                <Radio key={value} value={value} label={label} />
              ))}
          </Group>
        </Radio.Group>
        {preview.isError && (
          <ImportFailure
            error={preview.error}
            job={job}
            columns={[]}
            onRetry={() => void preview.refetch()}
            onApply={apply}
          />
        )}
        {tooEarly && (
          <Alert role="status" icon={<CircleHelp />}>
            {t.import.itemsFirst}
          </Alert>
        )}
        {preview.data && !unclear && !tooEarly && (
          <CheckAndConfirm
            key={JSON.stringify([kind, options])}
            job={job}
            columns={columns}
            onApply={apply}
            onBusy={onBusy}
            onDone={(outcome) => onDone(job, outcome, columns)}
          />
        )}
      </Panel>
      {!unclear && (
        <Panel title={t.import.steps.columns}>
          <ReadingOptions kind={kind} sheets={preview.data?.sheets} options={options} onChange={setOptions} />
          {preview.data && (
            <ColumnMapping
              kind={kind}
              preview={preview.data}
              map={options.map ?? []}
              onChange={(map) => setOptions({ ...options, map })}
            />
          )}
        </Panel>
      )}
    </>
  );
}
