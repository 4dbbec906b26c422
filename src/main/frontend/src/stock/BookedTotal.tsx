import { Group, Text } from '@mantine/core';
import type { Entry } from '../api/types';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';

export const valueOf = (entries: Entry[] | undefined) => entries?.reduce((sum, entry) => sum + entry.value, 0);

/** By how much a dialog will move the stock's value. */
export function BookedTotal({ value }: { value: number | null | undefined }) {
  const t = useTexts();
  const format = useFormats();
  return <Total label={t.stock.willBook} text={format.moneyChange(value)} />;
}

export function Total({ label, text }: { label: string; text: string }) {
  return (
    <Group component="dl" justify="flex-end" gap="sm" m={0} aria-live="polite">
      <Text component="dt" size="sm" c="dimmed">
        {label}
      </Text>
      <Text component="dd" fw={650} m={0}>
        {text}
      </Text>
    </Group>
  );
}

/** What these entries bring in. Nothing shows for sales without a price. */
export function Revenue({ entries = [] }: { entries?: Entry[] }) {
  const t = useTexts();
  const format = useFormats();
  const amounts = entries.flatMap(({ revenue }) => revenue ?? []);
  return (
    amounts.length > 0 && (
      <Total label={t.sales.revenue} text={format.moneyChange(amounts.reduce((sum, amount) => sum + amount))} />
    )
  );
}
