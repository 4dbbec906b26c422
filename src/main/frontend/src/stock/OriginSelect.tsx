import { NativeSelect, type NativeSelectProps } from '@mantine/core';
import { queries } from '../api/client';
import type { Reason } from '../api/types';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';

/** The latest sales or purchases of an item, for a return to name. */
export function OriginSelect({ itemId, reason, ...select }: NativeSelectProps & { itemId: string; reason: Reason }) {
  const t = useTexts();
  const format = useFormats();
  const { data } = queries.useQuery('get', '/api/stock-history/search', {
    params: { query: { itemId, reason, size: 100 } },
  });
  const options = (data?.content ?? [])
    .filter((entry) => !entry.voided && !entry.reversalOf && !entry.reversedBy)
    .map(({ id, timestamp, change, unit, reference }) => ({
      value: id,
      label: [format.dayOfInstant(timestamp), format.quantity(Math.abs(change), unit), reference]
        .filter(Boolean)
        .join(' · '),
    }));

  return (
    <NativeSelect label={t.stock.returnOf} data={[{ value: '', label: t.stock.noOrigin }, ...options]} {...select} />
  );
}
