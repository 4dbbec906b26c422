import { useTexts } from '../i18n/language';
import { ExportMenu } from '../lists/ExportMenu';
import { SearchField } from '../lists/SearchField';
import { useListParams } from '../lists/useListParams';
import { HistoryFilters, useHistoryFilter } from '../stock/HistoryFilters';
import { HistoryTable } from '../stock/HistoryTable';
import { SupplierFilter } from '../suppliers/SupplierSelect';
import { Panel } from '../ui/Panel';

export function HistoryReport() {
  const t = useTexts();
  const list = useListParams('timestamp,desc');
  const filter = {
    itemName: list.get('itemName'),
    supplierId: list.get('supplierId'),
    ...useHistoryFilter(list),
  };

  return (
    <Panel title={t.stock.history} aside={<ExportMenu list="movements" filter={filter} size="xs" />}>
      <HistoryFilters list={list}>
        <SearchField label={t.items.item} placeholder={t.common.name} {...list.filter('itemName')} />
        <SupplierFilter list={list} />
      </HistoryFilters>
      <HistoryTable list={list} filter={filter} />
    </Panel>
  );
}
