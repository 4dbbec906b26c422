import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { Loaded } from '../errors/Loaded';
import { useTexts } from '../i18n/language';
import { Panel } from '../ui/Panel';
import { CheckAndConfirm } from './CheckAndConfirm';
import { ColumnMapping } from './ColumnMapping';
import { previewImport, type Kind, type Options, type Outcome, type Upload } from './importApi';
import { ReadingOptions } from './ReadingOptions';

interface Props {
  kind: Kind;
  upload: Upload;
  onBusy: (busy: boolean) => void;
  onDone: (outcome: Outcome) => void;
}

export function ImportSteps({ kind, upload, ...events }: Props) {
  const t = useTexts();
  const [options, setOptions] = useState<Options>({});
  const change = (changes: Options) => setOptions({ ...options, ...changes });
  const job = { kind, upload, options };
  const preview = useQuery({
    queryKey: ['import preview', kind, upload.id, options.map, options.sheet, options.encoding],
    queryFn: ({ signal }) => previewImport(job, signal),
    placeholderData: keepPreviousData,
    staleTime: Infinity,
  });

  return (
    <>
      <Panel title={t.import.steps.columns}>
        <Loaded query={preview}>
          {(found) => <ColumnMapping preview={found} map={options.map ?? []} onChange={(map) => change({ map })} />}
        </Loaded>
        <ReadingOptions kind={kind} sheets={preview.data?.sheets} options={options} onChange={change} />
      </Panel>
      {preview.data && (
        <Panel title={t.import.steps.check}>
          <CheckAndConfirm key={JSON.stringify(options)} job={job} columns={preview.data.columns} {...events} />
        </Panel>
      )}
    </>
  );
}
