import { NativeSelect } from '@mantine/core';
import { DayField } from '../forms/DayField';
import { useTexts } from '../i18n/language';
import { type Column } from '../lists/DataTable';
import { SearchField } from '../lists/SearchField';
import { type ListParams } from '../lists/useListParams';
import { type FieldOwner, typedValue, useChoices, useOwnFields, useOwnText } from './ownFields';

const COLUMNS = 2;

function useFiltered(on: FieldOwner, list: ListParams) {
  const fields = useOwnFields(on);
  return { fields, chosen: fields.find(({ key }) => key === list.get('field')) ?? fields[0], text: list.get('value') };
}

/** The query parameter for what `OwnFilter` shows. */
export function useOwnFilter(on: FieldOwner, list: ListParams): Record<`field.${string}`, string | null> {
  const { chosen, text } = useFiltered(on, list);
  return chosen && text ? { [`field.${chosen.key}`]: typedValue(chosen, text) } : {};
}

/** One of the store's own fields, and the value that it must have. */
export function OwnFilter({ on, list }: { on: FieldOwner; list: ListParams }) {
  const t = useTexts();
  const choicesOf = useChoices();
  const { fields, chosen } = useFiltered(on, list);
  if (!chosen) {
    return null;
  }
  const { value, onChange } = list.filter('value');
  const input = { label: chosen.label, value };
  return (
    <>
      {fields.length > 1 && (
        <NativeSelect
          label={t.ownFields.field}
          data={fields.map(({ key, label }) => ({ value: key, label }))}
          value={chosen.key}
          onChange={({ target }) => list.set({ field: target.value, value: null })}
        />
      )}
      {chosen.type === 'DATE' ? (
        <DayField key={chosen.key} filter {...input} onChange={onChange} />
      ) : choicesOf(chosen).length > 0 ? (
        <NativeSelect
          data={[{ value: '', label: t.common.all }, ...choicesOf(chosen)]}
          {...input}
          onChange={({ target }) => onChange(target.value)}
        />
      ) : (
        <SearchField key={chosen.key} narrow placeholder={t.ownFields.whole} {...input} onChange={onChange} />
      )}
    </>
  );
}

/** The field that is chosen in the filter, and the first other one. A record's page has them all. */
export function useOwnColumns(on: FieldOwner, list: ListParams): Column<{ fields: Record<string, unknown> }>[] {
  const textOf = useOwnText();
  const { fields, chosen } = useFiltered(on, list);
  return [...new Set([chosen ?? [], fields].flat())].slice(0, COLUMNS).map((field, index) => ({
    title: field.label,
    numeric: field.type === 'NUMBER',
    from: index === 0 ? 'md' : 'xl',
    cell: (row) => <span className="user-text">{textOf(field, row.fields[field.key])}</span>,
  }));
}
