import type { TextInputProps } from '@mantine/core';
import { MoneyField } from '../forms/NumberField';
import { useTexts } from '../i18n/language';
import { useSession } from '../session/session';

/** Only for another currency than the installation's. */
export function RateField({ currency, ...input }: TextInputProps & { currency: string }) {
  const t = useTexts();
  const own = useSession().settings.currency;
  return (currency !== own || input.value !== '') && <MoneyField label={t.orders.rateOf(currency)} {...input} />;
}
