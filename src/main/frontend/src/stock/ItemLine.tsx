import { Text } from '@mantine/core';
import type { Item } from '../api/types';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';

export function ItemLine({ item, onHand, more }: { item: Item; onHand: number | undefined; more?: string }) {
  const t = useTexts();
  const format = useFormats();

  return (
    <Text size="sm" c="dimmed" className="user-text">
      {[
        item.name,
        item.kind === 'KIT'
          ? t.reservations.available(format.quantity(item.available, item.unit))
          : t.stock.onHand(format.quantity(onHand, item.unit)),
        item.kind === 'KIT' ? t.making.asParts : more,
      ]
        .filter(Boolean)
        .join(' · ')}
    </Text>
  );
}
