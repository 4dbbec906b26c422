import { Checkbox } from '@mantine/core';
import type { Schemas } from '../api/types';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import type { Column } from '../lists/DataTable';
import { useMay } from '../session/session';
import { RecordLink } from '../ui/RecordLink';

export function useSuggestionColumns(
  chosen: string[],
  choose: (itemIds: string[]) => void,
): Column<Schemas['Suggestion']>[] {
  const t = useTexts();
  const format = useFormats();
  const mayOrder = useMay('ADMIN');
  return [
    {
      title: t.reorder.selection,
      control: true,
      cell: ({ itemId, itemName }) => (
        <Checkbox
          aria-label={t.reorder.choose(itemName)}
          disabled={!mayOrder}
          checked={chosen.includes(itemId)}
          onChange={({ target }) => choose(target.checked ? [...chosen, itemId] : chosen.filter((id) => id !== itemId))}
        />
      ),
    },
    {
      title: t.items.item,
      sort: 'itemName',
      cell: (row) => <RecordLink list="items" id={row.itemId} name={row.itemName} detail={row.sku} />,
    },
    {
      title: t.suppliers.supplier,
      sort: 'supplierName',
      from: 'md',
      cell: (row) => <span className="user-text">{row.supplierName}</span>,
    },
    { title: t.items.onHand, sort: 'onHand', numeric: true, cell: (row) => format.quantity(row.onHand, row.unit) },
    { title: t.reorder.onOrder, numeric: true, from: 'xs', cell: (row) => format.quantity(row.onOrder, row.unit) },
    {
      title: t.reorder.demand,
      sort: 'dailyDemand',
      numeric: true,
      from: 'lg',
      cell: (row) => format.rate(row.dailyDemand),
    },
    { title: t.reorder.cover, numeric: true, from: 'md', cell: (row) => format.days(row.daysOfCover) },
    {
      title: t.reorder.suggested,
      sort: 'suggestedQuantity',
      numeric: true,
      cell: (row) => <b>{format.quantity(row.suggestedQuantity, row.unit)}</b>,
    },
  ];
}
