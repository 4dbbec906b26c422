import { Alert } from '@mantine/core';
import { CircleAlert, CircleHelp } from 'lucide-react';
import { envelopeOf, fieldErrorsOf } from '../errors/ApiError';
import { FailureAlert } from '../errors/FailureAlert';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { FaultTable } from './FaultTable';
import type { Job, Preview } from './importApi';
import { remediesIn, type Remedy, withoutSyntax } from './remedies';
import { RemedyButtons } from './RemedyButtons';
import { rowFaults } from './rowFaults';
import { useFieldNames } from './useFieldNames';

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

  const fieldNames = useFieldNames(job.kind);
  const missing = envelope?.code === 'import.column.missing' && Object.keys(fieldErrorsOf(error))[0];
  const wording = missing
    ? () => (missing === 'reason' ? t.import.whatRows : t.import.missing(fieldNames[missing] ?? missing))
    : envelope?.code === 'import.column.twice'
      ? () => t.import.whichColumns
      : withoutSyntax;

  const rows = new Set(faults.map(({ line }) => line)).size;
  const shownRows = count > faults.length ? t.import.atLeast(format.number(rows)) : format.number(rows);
  const curable = remedies.some(({ name }) => name !== 'skipFaulty');
  return (
    <>
      {curable ? (
        <Alert role="status" icon={<CircleHelp />} title={t.import.questions} className="user-text">
          {faults.length === 0 ? wording(envelope?.message ?? '') : t.import.aboutRows(rows, shownRows)}
        </Alert>
      ) : faults.length === 0 ? (
        <FailureAlert error={error} wording={wording} onRetry={onRetry} />
      ) : (
        <Alert color="red" icon={<CircleAlert />} title={t.import.faults(rows, shownRows)}>
          {t.import.correct} {count > faults.length && t.import.firstFaults(faults.length)}
        </Alert>
      )}
      {remedies.length > 0 && <RemedyButtons remedies={remedies} columns={columns} onApply={onApply} />}
      {faults.length > 0 && <FaultTable faults={faults} job={job} />}
    </>
  );
}
