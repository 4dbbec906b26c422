import { Text } from '@mantine/core';
import { TriangleAlert } from 'lucide-react';
import type { Item } from '../api/types';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import type { Column } from '../lists/DataTable';
import { RecordLink } from '../ui/RecordLink';

export const isLow = (item: Item) => item.quantity < item.minimumQuantity;

export function useItemColumns() {
  const t = useTexts();
  const format = useFormats();
  return {
    name: {
      title: t.items.item,
      sort: 'name',
      cell: (item) => <RecordLink list="items" id={item.id} name={item.name} detail={item.sku} />,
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
            {format.number(item.quantity)}
          </Text>
        ) : (
          format.number(item.quantity)
        ),
    },
    minimum: {
      title: t.items.minimum,
      sort: 'minimumQuantity',
      numeric: true,
      from: 'md',
      cell: (item) => format.number(item.minimumQuantity),
    },
    price: { title: t.items.price, sort: 'price', numeric: true, cell: (item) => format.money(item.price) },
    stockValue: {
      title: t.items.stockValue,
      sort: 'stockValue',
      numeric: true,
      from: 'xs',
      cell: (item) => format.money(item.stockValue),
    },
  } satisfies Record<string, Column<Item>>;
}
