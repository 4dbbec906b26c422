import { Select, type SelectProps } from '@mantine/core';
import { useTexts } from '../i18n/language';

const CODES = Intl.supportedValuesOf('currency');

export function CurrencySelect(select: SelectProps) {
  return (
    <Select
      label={useTexts().offers.currency}
      data={CODES}
      searchable
      autoSelectOnBlur
      selectFirstOptionOnChange
      allowDeselect={false}
      {...select}
    />
  );
}
