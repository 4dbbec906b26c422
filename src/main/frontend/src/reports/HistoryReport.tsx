import { useTexts } from '../i18n/language';
import { ExportMenu } from '../lists/ExportMenu';
import { ChoiceFilter } from '../lists/filters';
import { SearchField } from '../lists/SearchField';
import { useListParams } from '../lists/useListParams';
import { useRecentSales } from '../selling/useRecentSales';
import { HistoryFilters, useHistoryFilter } from '../stock/HistoryFilters';
import { HistoryTable } from '../stock/HistoryTable';
import { SupplierFilter } from '../suppliers/SupplierSelect';
import { Panel } from '../ui/Panel';

export function HistoryReport() {
  const t = useTexts();
  const list = useListParams('timestamp,desc');
  const { purchases, returnsIn, cogs, writeOffs } = t.reports;
  const lines = {
    PURCHASES: purchases,
    RETURNS_IN: returnsIn,
    COGS: cogs,
    WRITE_OFF: writeOffs,
    MADE: t.making.made,
    USED: t.making.usedInBuilds,
  };
  const { customers } = useRecentSales();
  const filter = {
    summaryLine: list.oneOf('summaryLine', lines),
    itemName: list.get('itemName'),
    customer: list.get('customer'),
    supplierId: list.get('supplierId'),
    ...useHistoryFilter(list),
  };

  return (
    <Panel
      title={t.stock.history}
      aside={<ExportMenu list="movements" filter={{ ...filter, readable: true }} size="xs" />}
    >
      <HistoryFilters list={list}>
        <SearchField label={t.items.item} placeholder={t.common.name} {...list.filter('itemName')} />
        <SupplierFilter list={list} />
        {customers.length > 0 && <SearchField label={t.events.fields.customer} narrow {...list.filter('customer')} />}
        {filter.summaryLine && <ChoiceFilter label={t.reports.line} choices={lines} {...list.filter('summaryLine')} />}
      </HistoryFilters>
      <HistoryTable list={list} filter={filter} />
    </Panel>
  );
}
