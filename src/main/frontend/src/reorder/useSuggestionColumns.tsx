import { Box, Checkbox } from '@mantine/core';
import type { Suggestion } from '../api/types';
import { QuantityField } from '../forms/NumberField';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import type { Column } from '../lists/DataTable';
import { useMay } from '../session/session';
import { Detail, RecordLink } from '../ui/RecordLink';
import type { Basket } from './useBasket';

export function useSuggestionColumns(basket: Basket): Column<Suggestion>[] {
  const t = useTexts();
  const format = useFormats();
  const mayOrder = useMay('ADMIN');
  return [
    {
      title: t.reorder.selection,
      control: true,
      cell: (row) => (
        <Checkbox
          aria-label={t.reorder.choose(row.itemName)}
          disabled={!mayOrder}
          checked={basket.isChosen(row)}
          onChange={({ target }) => basket.choose(row, target.checked)}
        />
      ),
    },
    {
      title: t.items.item,
      sort: 'itemName',
      cell: (row) => (
        <RecordLink
          list="items"
          id={row.itemId}
          name={row.itemName}
          detail={
            <>
              {row.sku}
              <Box hiddenFrom="md">{row.supplierName}</Box>
            </>
          }
        />
      ),
    },
    {
      title: t.suppliers.supplier,
      sort: 'supplierName',
      from: 'md',
      cell: (row) => <span className="user-text">{row.supplierName}</span>,
    },
    {
      title: t.reorder.available,
      sort: 'onHand',
      numeric: true,
      cell: (row) => (
        <>
          {format.quantity(row.onHand, row.unit)}
          <Detail>{row.onOrder > 0 && t.reorder.plusOrdered(format.number(row.onOrder))}</Detail>
        </>
      ),
    },
    { title: t.reorder.point, numeric: true, from: 'sm', cell: (row) => format.quantity(row.reorderPoint, row.unit) },
    {
      title: t.reorder.demand,
      sort: 'dailyDemand',
      numeric: true,
      from: 'lg',
      cell: (row) => format.rate(row.dailyDemand),
    },
    { title: t.reorder.cover, numeric: true, from: 'lg', cell: (row) => format.days(row.daysOfCover) },
    {
      title: t.reorder.suggested,
      sort: 'suggestedQuantity',
      numeric: true,
      cell: (row) => (
        <>
          <QuantityField
            aria-label={t.reorder.quantityOf(row.itemName)}
            size="xs"
            w={row.unit ? 104 : 72}
            ml="auto"
            unit={row.unit}
            disabled={!mayOrder}
            value={basket.editOf(row)?.quantity ?? format.editableQuantity(row.suggestedQuantity)}
            onChange={(event) => basket.edit(row, event.currentTarget.value)}
          />
          <Detail>{row.packSize != null && t.reorder.packsOf(format.number(row.packSize))}</Detail>
        </>
      ),
    },
    {
      title: t.orders.amount,
      numeric: true,
      from: 'xs',
      cell: (row) => (
        <>
          {format.moneyIn(basket.amountOf(row), row.currency)}
          <Detail>{t.reorder.each(format.unitCostIn(row.unitCost, row.currency))}</Detail>
        </>
      ),
    },
  ];
}
