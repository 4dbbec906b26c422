import { keepPreviousData } from '@tanstack/react-query';
import { queries } from '../api/client';
import type { QueryOf } from '../api/types';
import { useTexts } from '../i18n/language';
import { PagedTable } from '../lists/PagedTable';
import type { ListParams } from '../lists/useListParams';
import { usePlaceUsage } from './placeQueries';
import { stockKey, useStockColumns } from './useStockColumns';

export function StockTable({ list, filter }: { list: ListParams; filter: QueryOf<'/api/stock'> }) {
  const t = useTexts();
  const { item, location, lot, quantity, actions } = useStockColumns();
  const { locations } = usePlaceUsage();
  const stock = queries.useQuery(
    'get',
    '/api/stock',
    { params: { query: { ...filter, ...list.paging } } },
    { placeholderData: keepPreviousData },
  );
  const ofOneItem = filter.itemId !== undefined;
  const withLots = stock.data?.content.some((row) => row.lotId) ?? false;

  return (
    <PagedTable
      label={t.places.stock}
      query={stock}
      list={list}
      rowKey={stockKey}
      empty={t.places.noStock}
      columns={[
        !ofOneItem && item,
        (locations || ofOneItem) && { ...location, from: ofOneItem ? undefined : 'sm' },
        withLots && lot,
        quantity,
        !filter.asOf && actions,
      ]}
    />
  );
}
