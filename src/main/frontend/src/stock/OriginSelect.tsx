import { NativeSelect, type NativeSelectProps } from '@mantine/core';
import { queries } from '../api/client';
import type { Item, Reason } from '../api/types';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';

/** The latest sales or purchases of an item, for a return to name. */
export function OriginSelect({ item, reason, ...select }: NativeSelectProps & { item: Item; reason: Reason }) {
  const t = useTexts();
  const format = useFormats();
  const { data } = queries.useQuery('get', '/api/stock-history/search', {
    params: { query: { [item.kind === 'KIT' ? 'kitId' : 'itemId']: item.id, reason, size: 100 } },
  });
  const options = (data?.content ?? [])
    .filter((entry) => !entry.voided && !entry.reversalOf && !entry.reversedBy)
    .filter(
      (entry, index, all) =>
        item.kind !== 'KIT' || all.findIndex((other) => other.kitMovementId === entry.kitMovementId) === index,
    )
    .map(({ id, timestamp, change, kitQuantity, reference, customer }) => ({
      value: id,
      label: [
        format.dayOfInstant(timestamp),
        format.quantity(item.kind === 'KIT' ? kitQuantity : Math.abs(change), item.unit),
        customer,
        reference,
      ]
        .filter(Boolean)
        .join(' · '),
    }));

  return (
    <NativeSelect label={t.stock.returnOf} data={[{ value: '', label: t.stock.noOrigin }, ...options]} {...select} />
  );
}
