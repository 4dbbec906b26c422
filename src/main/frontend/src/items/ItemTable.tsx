import { keepPreviousData } from '@tanstack/react-query';
import { queries } from '../api/client';
import type { QueryOf } from '../api/types';
import { useOwnColumns } from '../fields/ownInLists';
import { useTexts } from '../i18n/language';
import { PagedTable } from '../lists/PagedTable';
import type { ListParams } from '../lists/useListParams';
import { useItemColumns } from './useItemColumns';
import type { ItemSelection } from './useSelection';

interface Props {
  list: ListParams;
  filter: QueryOf<'/api/inventory/search'>;
  withSupplier?: boolean;
  selection?: ItemSelection;
}

export function useItemPage(list: ListParams, filter: Props['filter']) {
  return queries.useQuery(
    'get',
    '/api/inventory/search',
    { params: { query: { ...filter, ...list.paging } } },
    { placeholderData: keepPreviousData },
  );
}

export function ItemTable({ list, filter, withSupplier = false, selection }: Props) {
  const t = useTexts();
  const { name, supplier, category, quantity, minimum, price, stockValue, lastCounted } = useItemColumns();
  const items = useItemPage(list, filter);
  const own = useOwnColumns('ITEM', list);
  return (
    <PagedTable
      label={t.items.title}
      query={items}
      list={list}
      columns={[
        selection?.columnFor(items.data?.content ?? []) ?? false,
        name,
        withSupplier && supplier,
        category,
        ...own,
        quantity,
        minimum,
        price,
        stockValue,
        lastCounted,
      ]}
      rowKey={(item) => item.id}
      empty={t.items.none}
    />
  );
}
