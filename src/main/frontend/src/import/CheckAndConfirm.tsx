import { Alert, Button, Group } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { CircleCheck } from 'lucide-react';
import { useState } from 'react';
import { DRY_RUN, onlyOnce } from '../api/attempt';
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
  const check = useQuery({
    queryKey: ['import check', attempt],
    queryFn: ({ signal }) => runImport(job, DRY_RUN, setProgress, signal),
    refetchOnWindowFocus: false,
    refetchOnReconnect: false,
    gcTime: 0,
  });
  const importing = useMutation({
    mutationFn: () => runImport(job, attempt, setProgress),
    onMutate: () => {
      setProgress(undefined);
      onBusy(true);
    },
    onSuccess: onDone,
    onSettled: () => onBusy(false),
  });

  if (importing.isPending || importing.isSuccess) {
    return <ImportProgress label={t.import.importing} progress={progress} />;
  }
  if (importing.isError) {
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
  const { rows, skipped, faults } = check.data;
  return (
    <>
      <Alert role="status" icon={<CircleCheck />}>
        {skipped > 0 ? t.import.restSound : t.import.sound}
      </Alert>
      <OutcomeFigures outcome={check.data} onApply={onApply} />
      <Group justify="flex-end">
        <Button onClick={() => importing.mutate()}>
          {t.import.confirm(rows - skipped, format.number(rows - skipped))}
        </Button>
      </Group>
      {skipped > 0 && <FaultTable faults={rowFaults(faults, columns)} job={job} />}
    </>
  );
}
