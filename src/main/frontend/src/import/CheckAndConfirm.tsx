import { Alert, Button, Group } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { CircleCheck } from 'lucide-react';
import { useState } from 'react';
import { onlyOnce } from '../api/attempt';
import type { Warning } from '../api/types';
import { WarningNotes } from '../errors/WarningNotes';
import { codesOf, isAmong, warningsOf } from '../errors/warnings';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { FaultTable } from './FaultTable';
import { runImport, type Job, type Outcome, type Preview, type Progress } from './importApi';
import { ImportFailure } from './ImportFailure';
import { ImportProgress } from './ImportProgress';
import { OutcomeFigures } from './OutcomeFigures';
import type { Remedy } from './remedies';
import { rowFaults } from './rowFaults';

interface Props {
  job: Job;
  columns: Preview['columns'];
  onApply: (remedies: Remedy[]) => void;
  onBusy: (busy: boolean) => void;
  onDone: (outcome: Outcome) => void;
}

/** The dry run, and on a yes the import itself. Mounted afresh for each set of options, with a key of its own. */
export function CheckAndConfirm({ job, columns, onApply, onBusy, onDone }: Props) {
  const t = useTexts();
  const format = useFormats();
  const [attempt] = useState(onlyOnce);
  const [progress, setProgress] = useState<Progress>();
  const [accepted, setAccepted] = useState<Warning[]>([]);
  const check = useQuery({
    queryKey: ['import check', attempt],
    queryFn: async ({ signal }) => {
      const rehearse = (warn?: true) => runImport(job, { query: { dryRun: true, warn } }, setProgress, signal);
      try {
        return { outcome: await rehearse(true), warnings: [] };
      } catch (error) {
        if (warningsOf(error).length === 0) {
          throw error;
        }
        // The figures help to judge a warning.
        return { outcome: await rehearse(), warnings: warningsOf(error) };
      }
    },
    refetchOnWindowFocus: false,
    refetchOnReconnect: false,
    gcTime: 0,
  });
  const importing = useMutation({
    mutationFn: () => runImport(job, { ...attempt, query: { warn: true, accept: codesOf(accepted) } }, setProgress),
    onMutate: () => {
      setProgress(undefined);
      onBusy(true);
    },
    onSuccess: onDone,
    // The store has changed since the check.
    onError: (error) => warningsOf(error).length > 0 && void check.refetch(),
    onSettled: () => onBusy(false),
  });

  if (importing.isPending || importing.isSuccess) {
    return <ImportProgress label={t.import.importing} progress={progress} />;
  }
  if (importing.isError && warningsOf(importing.error).length === 0) {
    return (
      <ImportFailure
        error={importing.error}
        job={job}
        onApply={onApply}
        columns={columns}
        onRetry={() => importing.mutate()}
      />
    );
  }
  if (check.isFetching || check.isPending) {
    return <ImportProgress label={t.import.checking} progress={progress} />;
  }
  if (check.isError) {
    return (
      <ImportFailure
        error={check.error}
        job={job}
        onApply={onApply}
        columns={columns}
        onRetry={() => void check.refetch()}
      />
    );
  }
  const { rows, skipped, faults } = check.data.outcome;
  const open = check.data.warnings.filter((warning) => !isAmong(warning, accepted));
  return (
    <>
      <WarningNotes warnings={open} onAccept={(more) => setAccepted([...accepted, ...more])} />
      {open.length === 0 && (
        <Alert role="status" icon={<CircleCheck />}>
          {skipped > 0 ? t.import.restSound : t.import.sound}
        </Alert>
      )}
      <OutcomeFigures outcome={check.data.outcome} onApply={onApply} />
      <Group justify="flex-end">
        <Button disabled={open.length > 0} onClick={() => importing.mutate()}>
          {t.import.confirm(rows - skipped, format.number(rows - skipped))}
        </Button>
      </Group>
      {skipped > 0 && <FaultTable faults={rowFaults(faults, columns)} job={job} />}
    </>
  );
}
