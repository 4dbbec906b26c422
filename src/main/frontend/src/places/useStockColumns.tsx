import { Box, Stack } from '@mantine/core';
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
  return {
    item: {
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
              {locations && <Box hiddenFrom="sm">{row.locationPath}</Box>}
            </>
          }
        />
      ),
    },
    location: {
      title: t.places.location,
      sort: 'locationPath',
      cell: (row) => <span className="user-text">{row.locationPath}</span>,
    },
    lot: {
      title: t.places.lotOrSerial,
      sort: 'expiresOn',
      cell: (row) =>
        row.lotId && (
          <>
            <RecordLink list="places/lots" id={row.lotId} name={row.lot ?? ''} /> <LotBadges {...row} />
            <Detail>{row.expiresOn && t.places.until(format.day(row.expiresOn))}</Detail>
          </>
        ),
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
