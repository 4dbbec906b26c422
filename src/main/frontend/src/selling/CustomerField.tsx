import { TextInput, type TextInputProps } from '@mantine/core';
import { useId } from 'react';
import { useTexts } from '../i18n/language';
import { searchable } from '../i18n/searchable';
import { useRecentSales } from './useRecentSales';

const PROPOSED = 50;

export function CustomerField(input: TextInputProps) {
  const t = useTexts();
  const names = useId();
  const typed = searchable(String(input.value ?? ''));
  const proposed = useRecentSales().customers.filter((name) => searchable(name).includes(typed));
  return (
    <>
      <TextInput label={t.events.fields.customer} list={names} autoComplete="off" {...input} />
      <datalist id={names}>
        {proposed.slice(0, PROPOSED).map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </>
  );
}
