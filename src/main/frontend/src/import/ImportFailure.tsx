import { Alert } from '@mantine/core';
import { CircleAlert } from 'lucide-react';
import { envelopeOf, fieldErrorsOf } from '../errors/ApiError';
import { FailureAlert } from '../errors/FailureAlert';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { DataTable } from '../lists/DataTable';
import type { Preview } from './importApi';
import { rowFaults } from './rowFaults';

interface Props {
  error: unknown;
  columns: Preview['columns'];
  onRetry: () => void;
}

export function ImportFailure({ error, columns, onRetry }: Props) {
  const t = useTexts();
  const format = useFormats();
  const faults = rowFaults(fieldErrorsOf(error), columns);
  if (faults.length === 0) {
    return <FailureAlert error={error} onRetry={onRetry} />;
  }
  const count = envelopeOf(error)?.faultCount ?? faults.length;

  return (
    <>
      <Alert color="red" icon={<CircleAlert />} title={t.import.faults(count, format.number(count))}>
        {t.import.correct} {count > faults.length && t.import.firstFaults(faults.length)}
      </Alert>
      <DataTable
        label={t.import.fault}
        rows={faults}
        rowKey={(fault) => fault.path}
        columns={[
          { title: t.import.row, cell: (fault) => fault.line },
          { title: t.import.column, cell: (fault) => fault.column },
          { title: t.import.fault, cell: (fault) => <span className="user-text">{fault.message}</span> },
        ]}
      />
    </>
  );
}
