import { Checkbox, NativeSelect } from '@mantine/core';
import { useTexts } from '../i18n/language';
import type { ListParams } from './useListParams';

interface FilterProps {
  label: string;
  value: string;
  onChange: (value: string | null) => void;
}

export function ToggleFilter({ label, value, onChange }: FilterProps) {
  return (
    <Checkbox
      className="filter-toggle"
      label={label}
      checked={value === 'true'}
      onChange={(event) => onChange(event.currentTarget.checked ? 'true' : null)}
    />
  );
}

export function ChoiceFilter({ choices, onChange, ...select }: FilterProps & { choices: Record<string, string> }) {
  const t = useTexts();
  return (
    <NativeSelect
      data={optionsOf({ '': t.common.all, ...choices })}
      onChange={(event) => onChange(event.currentTarget.value)}
      {...select}
    />
  );
}

export function optionsOf(labels: Record<string, string>) {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}

export function InactiveFilter({ list }: { list: ListParams }) {
  return <ToggleFilter label={useTexts().common.withInactive} {...list.filter('inactive')} />;
}

/** The API's filter `active`, which hides inactive records until they are asked for. */
export const activeUnlessAsked = (list: ListParams) => (list.get('inactive') === 'true' ? undefined : true);
