import { Box, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { StockRow } from '../api/types';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import type { Column } from '../lists/DataTable';
import { Detail, RecordLink } from '../ui/RecordLink';
import { LotBadges } from './LotBadges';
import { usePlaceUsage } from './placeQueries';
import { CountPlaceButton, MoveButton } from './placeForms';

export const stockKey = (row: StockRow) => [row.itemId, row.locationId, row.lotId].join();

export function useStockColumns() {
  const t = useTexts();
  const format = useFormats();
  const { locations } = usePlaceUsage();
  const lotOf = (row: StockRow) =>
    row.lotId && (
      <>
        <RecordLink list="places/lots" id={row.lotId} name={row.lot ?? ''} /> <LotBadges {...row} />
        <Detail>{row.expiresOn && t.places.until(format.day(row.expiresOn))}</Detail>
      </>
    );
  // A phone has no room for the lot's column.
  const withLot = (row: StockRow, first: ReactNode) => (
    <>
      {first}
      <Box hiddenFrom="sm">{lotOf(row)}</Box>
    </>
  );
  return {
    item: {
      title: t.items.item,
      sort: 'itemName',
      cell: (row) =>
        withLot(
          row,
          <RecordLink
            list="items"
            id={row.itemId}
            name={row.itemName}
            detail={
              <>
                {row.sku}
                {locations && <Box hiddenFrom="sm">{row.locationPath}</Box>}
              </>
            }
          />,
        ),
    },
    location: {
      title: t.places.location,
      sort: 'locationPath',
      cell: (row) => withLot(row, <span className="user-text">{row.locationPath}</span>),
    },
    lot: {
      title: t.places.lotOrSerial,
      sort: 'expiresOn',
      from: 'sm',
      cell: lotOf,
    },
    quantity: {
      title: t.common.quantity,
      sort: 'quantity',
      numeric: true,
      cell: (row) => format.quantity(row.quantity, row.unit),
    },
    actions: {
      title: t.common.actions,
      control: true,
      cell: (row) => (
        <Stack gap={0} align="flex-end">
          {locations && <MoveButton row={row} />}
          <CountPlaceButton row={row} />
        </Stack>
      ),
    },
  } satisfies Record<string, Column<StockRow>>;
}
