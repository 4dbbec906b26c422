import { queries } from '../api/client';
import type { Item } from '../api/types';
import { useTexts } from '../i18n/language';
import { ExportMenu } from '../lists/ExportMenu';
import { useListParams } from '../lists/useListParams';
import { HistoryFilters, useHistoryFilter } from '../stock/HistoryFilters';
import { HistoryTable } from '../stock/HistoryTable';
import { Panel } from '../ui/Panel';
import { AgreeingCounts } from './AgreeingCounts';

/** So many entries are read sooner than filtered. */
const FEW_ENTRIES = 10;

export function ItemHistory({ item }: { item: Item }) {
  const own = item.kind === 'KIT' ? { kitId: item.id } : { itemId: item.id };
  const t = useTexts();
  const list = useListParams('timestamp,desc');
  const chosen = useHistoryFilter(list);
  const filter = { ...own, ...chosen };
  const all = queries.useQuery('get', '/api/stock-history/search', { params: { query: { ...own, size: 1 } } }).data;
  const showsFilters = (all?.totalElements ?? 0) > FEW_ENTRIES || Object.values(chosen).some(Boolean);

  return (
    <Panel
      title={item.kind === 'KIT' ? t.making.kitSales : t.stock.history}
      aside={<ExportMenu list="movements" filter={filter} size="xs" />}
    >
      {showsFilters && <HistoryFilters list={list} />}
      <HistoryTable list={list} filter={filter} />
      <AgreeingCounts item={item} />
    </Panel>
  );
}
