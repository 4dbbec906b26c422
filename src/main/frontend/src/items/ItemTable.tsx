import { keepPreviousData } from '@tanstack/react-query';
import { queries } from '../api/client';
import type { QueryOf } from '../api/types';
import { useTexts } from '../i18n/language';
import { PagedTable } from '../lists/PagedTable';
import type { ListParams } from '../lists/useListParams';
import { useItemColumns } from './useItemColumns';

interface Props {
  list: ListParams;
  filter: QueryOf<'/api/inventory/search'>;
  withSupplier?: boolean;
}

export function useItemPage(list: ListParams, filter: Props['filter']) {
  return queries.useQuery(
    'get',
    '/api/inventory/search',
    { params: { query: { ...filter, ...list.paging } } },
    { placeholderData: keepPreviousData },
  );
}

export function ItemTable({ list, filter, withSupplier = false }: Props) {
  const t = useTexts();
  const { name, supplier, category, quantity, minimum, price, stockValue, lastCounted } = useItemColumns();
  const items = useItemPage(list, filter);
  return (
    <PagedTable
      label={t.items.title}
      query={items}
      list={list}
      columns={[name, withSupplier && supplier, category, quantity, minimum, price, stockValue, lastCounted]}
      rowKey={(item) => item.id}
      empty={t.items.none}
    />
  );
}
