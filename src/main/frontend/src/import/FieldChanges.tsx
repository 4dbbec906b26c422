import { useValueText } from '../events/useValueText';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { DataTable } from '../lists/DataTable';
import type { Outcome } from './importApi';
import { useFieldNames } from './useFieldNames';

/** Which fields of stored records a file alters. */
export function FieldChanges({ changes }: { changes: Outcome['changes'] }) {
  const t = useTexts();
  const format = useFormats();
  const valueText = useValueText();
  const fieldNames: Partial<Record<string, string>> = { ...t.events.fields, ...useFieldNames() };
  return (
    <DataTable
      label={t.import.changes}
      rows={changes}
      rowKey={({ field }) => field}
      columns={[
        { title: t.import.changes, cell: ({ field }) => fieldNames[field] ?? field },
        { title: t.import.counts.rows, numeric: true, cell: ({ rowCount }) => format.number(rowCount) },
        {
          title: t.import.examples,
          cell: ({ field, examples }) =>
            examples.map(({ row, name, from, to }) => (
              <div key={row} className="user-text">
                {name}: {valueText(field, from)} → <b>{valueText(field, to)}</b>
              </div>
            )),
        },
      ]}
    />
  );
}
