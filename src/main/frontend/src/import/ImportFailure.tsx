import { Alert } from '@mantine/core';
import { CircleAlert } from 'lucide-react';
import { envelopeOf, fieldErrorsOf } from '../errors/ApiError';
import { FailureAlert } from '../errors/FailureAlert';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { FaultTable } from './FaultTable';
import type { Job, Preview } from './importApi';
import { remediesIn, withoutSyntax, type Remedy } from './remedies';
import { RemedyButtons } from './RemedyButtons';
import { rowFaults } from './rowFaults';

interface Props {
  error: unknown;
  job: Job;
  columns: Preview['columns'];
  onRetry: () => void;
  onApply: (remedies: Remedy[]) => void;
}

export function ImportFailure({ error, job, columns, onRetry, onApply }: Props) {
  const t = useTexts();
  const format = useFormats();
  const envelope = envelopeOf(error);
  const faults = rowFaults(fieldErrorsOf(error), columns);
  const remedies = remediesIn(envelope?.remedies);
  const count = envelope?.faultCount ?? faults.length;

  const fieldNames: Partial<Record<string, string>> = t.import.fields;
  const missing = envelope?.code === 'import.column.missing' && Object.keys(fieldErrorsOf(error))[0];
  const wording = missing ? () => t.import.missing(fieldNames[missing] ?? missing) : withoutSyntax;

  return (
    <>
      {faults.length === 0 ? (
        <FailureAlert error={error} wording={wording} onRetry={onRetry} />
      ) : (
        <Alert color="red" icon={<CircleAlert />} title={t.import.faults(count, format.number(count))}>
          {t.import.correct} {count > faults.length && t.import.firstFaults(faults.length)}
        </Alert>
      )}
      {remedies.length > 0 && <RemedyButtons remedies={remedies} onApply={onApply} />}
      {faults.length > 0 && <FaultTable faults={faults} job={job} />}
    </>
  );
}
