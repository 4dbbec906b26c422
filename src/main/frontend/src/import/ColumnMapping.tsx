import { NativeSelect, Text } from '@mantine/core';
import { useTexts } from '../i18n/language';
import { DataTable } from '../lists/DataTable';
import { Detail } from '../ui/RecordLink';
import type { Preview } from './importApi';
import { type Kind } from './importApi';
import { assign, assignedField, IGNORE } from './mapping';
import { useFieldNames } from './useFieldNames';

interface Props {
  kind: Kind;
  preview: Preview;
  map: string[];
  onChange: (map: string[]) => void;
}

export function ColumnMapping({ kind, preview, map, onChange }: Props) {
  const t = useTexts();
  const fieldNames = useFieldNames(kind);
  const choices = [
    { value: IGNORE, label: t.import.ignore },
    ...preview.fields.map((field) => ({ value: field, label: fieldNames[field] ?? field })),
  ];

  return (
    <DataTable
      label={t.import.steps.columns}
      rows={preview.columns.map((column, position) => ({ ...column, position }))}
      rowKey={(column) => String(column.position)}
      empty={t.common.noData}
      columns={[
        {
          title: t.import.column,
          cell: ({ header, example }) => (
            <>
              <Text size="sm" fw={500} className="user-text">
                {header}
              </Text>
              <Detail>{example && t.import.example(example)}</Detail>
            </>
          ),
        },
        {
          title: t.import.understoodAs,
          cell: ({ header, field }) => (
            <NativeSelect
              miw={150}
              maw={320}
              aria-label={t.import.fieldOf(header)}
              variant={field ? 'default' : 'filled'}
              data={choices}
              value={assignedField(map, header) ?? field ?? IGNORE}
              onChange={(event) => onChange(assign(map, header, event.currentTarget.value))}
            />
          ),
        },
      ]}
    />
  );
}
