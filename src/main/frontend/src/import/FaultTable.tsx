import { Button, Group } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import { notifyOfFailure } from '../errors/notifyOfFailure';
import { useTexts } from '../i18n/language';
import { DataTable } from '../lists/DataTable';
import { type Job, saveFaultyRows } from './importApi';
import { withoutSyntax } from './remedies';
import { rowFaults } from './rowFaults';
import { useFieldNames } from './useFieldNames';

interface Props {
  faults: ReturnType<typeof rowFaults>;
  job: Job;
}

export function FaultTable({ faults, job }: Props) {
  const t = useTexts();
  const fieldNames = useFieldNames(job.kind);
  const download = useMutation({ mutationFn: () => saveFaultyRows(job), onError: notifyOfFailure });

  return (
    <>
      <DataTable
        label={t.import.fault}
        rows={faults}
        rowKey={(fault) => fault.path}
        columns={[
          { title: t.import.row, cell: (fault) => fault.line },
          {
            title: t.import.column,
            cell: ({ field, headers }) => headers.join(', ') || (field && (fieldNames[field] ?? field)),
          },
          { title: t.import.fault, cell: (fault) => <span className="user-text">{withoutSyntax(fault.message)}</span> },
        ]}
      />
      <Group>
        <Button
          variant="default"
          leftSection={<Download size={16} />}
          loading={download.isPending}
          onClick={() => download.mutate()}
        >
          {t.import.downloadFaults}
        </Button>
      </Group>
    </>
  );
}
