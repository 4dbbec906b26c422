import { Select, type SelectProps } from '@mantine/core';
import { useMemo } from 'react';
import { useLanguage, useTexts } from '../i18n/language';
import { searchable } from '../i18n/searchable';

const LETTERS = Array.from('ABCDEFGHIJKLMNOPQRSTUVWXYZ');

/** Browsers name these too, but ISO 3166 has no country for them. */
const NO_COUNTRIES = 'AC CP CQ DG EA EU EZ IC QO TA UN XA XB XK ZZ';

function countriesIn(language: string) {
  const names = new Intl.DisplayNames(language, { type: 'region', fallback: 'none' });
  return LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
    .filter(
      (code) =>
        names.of(code) && !NO_COUNTRIES.includes(code) && Intl.getCanonicalLocales(`und-${code}`)[0] === `und-${code}`,
    )
    .map((code) => ({ value: code, label: `${names.of(code) ?? ''} (${code})` }))
    .sort((one, other) => one.label.localeCompare(other.label, language));
}

export function CountrySelect({ value, ...select }: SelectProps) {
  const t = useTexts();
  const language = useLanguage();
  const countries = useMemo(() => countriesIn(language), [language]);
  // Two letters are a code first.
  function matching(search: string) {
    const found = countries.filter(({ label }) => searchable(label).includes(searchable(search)));
    return found.sort(
      (one, other) => Number(other.value === search.toUpperCase()) - Number(one.value === search.toUpperCase()),
    );
  }
  return (
    <Select
      label={t.suppliers.country}
      data={countries}
      filter={({ search }) => matching(search)}
      value={value || null}
      searchable
      clearable
      autoSelectOnBlur
      selectFirstOptionOnChange
      clearButtonProps={{ 'aria-label': t.common.clear, 'aria-hidden': false, tabIndex: 0 }}
      nothingFoundMessage={t.suppliers.noCountry}
      {...select}
    />
  );
}
