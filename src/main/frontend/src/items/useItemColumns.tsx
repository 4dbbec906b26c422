import { Group, Text } from '@mantine/core';
import { TriangleAlert } from 'lucide-react';
import type { Item } from '../api/types';
import type { Formats } from '../i18n/formats';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import type { Column } from '../lists/DataTable';
import { Detail, RecordLink } from '../ui/RecordLink';
import { Picture } from '../attachments/Picture';

export const isLow = (item: Item) => item.active && item.kind !== 'KIT' && item.available < item.minimumQuantity;

/** Says for how many units the price is, unless that is one piece. */
export function pricedPer({ pricePer, unit }: Item, format: Formats) {
  return pricePer === 1 ? unit : format.quantity(pricePer, unit);
}

export function useItemColumns() {
  const t = useTexts();
  const format = useFormats();
  return {
    name: {
      title: t.items.item,
      sort: 'naturalName',
      cell: (item) => (
        <Group gap="xs" wrap="nowrap">
          <Picture id={item.imageId} />
          <div>
            <RecordLink
              list="items"
              id={item.id}
              name={item.name}
              detail={[
                item.sku,
                item.kind !== 'BOUGHT' && t.making.badges[item.kind],
                !item.active && t.common.inactive,
              ]
                .filter(Boolean)
                .join(' · ')}
            />
          </div>
        </Group>
      ),
    },
    supplier: {
      title: t.suppliers.supplier,
      sort: 'supplierName',
      from: 'md',
      cell: (item) => <span className="user-text">{item.supplierName}</span>,
    },
    category: {
      title: t.items.category,
      sort: 'category',
      from: 'lg',
      cell: (item) => <span className="user-text">{item.category}</span>,
    },
    quantity: {
      title: t.items.onHand,
      sort: 'quantity',
      numeric: true,
      cell: (item) =>
        isLow(item) ? (
          <Text span inherit c="red" fw={600}>
            <TriangleAlert size={13} role="img" aria-label={t.items.belowMinimum} style={{ marginBottom: -1 }} />{' '}
            {format.quantity(item.quantity, item.unit)}
            {item.available !== item.quantity && (
              <Detail>{t.reservations.available(format.quantity(item.available, item.unit))}</Detail>
            )}
          </Text>
        ) : item.kind === 'KIT' ? (
          t.reservations.available(format.quantity(item.available, item.unit))
        ) : (
          format.quantity(item.quantity, item.unit)
        ),
    },
    minimum: {
      title: t.items.minimum,
      sort: 'minimumQuantity',
      numeric: true,
      from: 'md',
      cell: (item) => format.quantity(item.minimumQuantity, item.unit),
    },
    price: {
      title: t.items.price,
      sort: 'price',
      numeric: true,
      cell: (item) => (
        <>
          {format.money(item.price)}
          <Detail>{item.price != null && t.items.per(pricedPer(item, format))}</Detail>
        </>
      ),
    },
    stockValue: {
      title: t.items.stockValue,
      sort: 'stockValue',
      numeric: true,
      from: 'xs',
      cell: (item) => format.money(item.stockValue),
    },
    lastCounted: {
      title: t.stock.lastCounted,
      sort: 'lastCountedAt',
      from: 'xl',
      cell: (item) => format.dayOfInstant(item.lastCountedAt),
    },
  } satisfies Record<string, Column<Item>>;
}
