import { keepPreviousData } from '@tanstack/react-query';
import { queries } from '../api/client';
import type { QueryOf } from '../api/types';
import { useTexts } from '../i18n/language';
import { PagedTable } from '../lists/PagedTable';
import type { ListParams } from '../lists/useListParams';
import { useOrderColumns } from './useOrderColumns';

interface Props {
  list: ListParams;
  filter: QueryOf<'/api/purchase-orders'>;
  withSupplier?: boolean;
}

export function OrderTable({ list, filter, withSupplier = false }: Props) {
  const t = useTexts();
  const { number, supplier, status, createdAt, expectedOn, total, newDate } = useOrderColumns();
  const orders = queries.useQuery(
    'get',
    '/api/purchase-orders',
    { params: { query: { ...filter, ...list.paging } } },
    { placeholderData: keepPreviousData },
  );
  return (
    <PagedTable
      label={t.orders.title}
      query={orders}
      list={list}
      columns={[
        number,
        withSupplier && supplier,
        status,
        createdAt,
        expectedOn,
        total,
        filter.overdue === true && { ...newDate, from: 'xs' },
      ]}
      rowKey={(order) => order.id}
      empty={t.orders.none}
    />
  );
}
