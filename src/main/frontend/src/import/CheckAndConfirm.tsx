import { Alert, Button, Group } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { CircleCheck } from 'lucide-react';
import { useState } from 'react';
import { DRY_RUN, onlyOnce } from '../api/attempt';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { runImport, type Job, type Outcome, type Preview, type Progress } from './importApi';
import { ImportFailure } from './ImportFailure';
import { ImportProgress } from './ImportProgress';
import { OutcomeFigures } from './OutcomeFigures';

interface Props {
  job: Job;
  columns: Preview['columns'];
  onBusy: (busy: boolean) => void;
  onDone: (outcome: Outcome) => void;
}

/** The dry run, and on a yes the import itself. Mounted afresh for each set of options, with a key of its own. */
export function CheckAndConfirm({ job, columns, onBusy, onDone }: Props) {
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
    return <ImportFailure error={importing.error} columns={columns} onRetry={() => importing.mutate()} />;
  }
  if (check.isFetching || check.isPending) {
    return <ImportProgress label={t.import.checking} progress={progress} />;
  }
  if (check.isError) {
    return <ImportFailure error={check.error} columns={columns} onRetry={() => void check.refetch()} />;
  }
  return (
    <>
      <Alert role="status" icon={<CircleCheck />}>
        {t.import.sound}
      </Alert>
      <OutcomeFigures outcome={check.data} />
      <Group justify="flex-end">
        <Button onClick={() => importing.mutate()}>
          {t.import.confirm(check.data.rows, format.number(check.data.rows))}
        </Button>
      </Group>
    </>
  );
}
