import { DayField } from '../forms/DayField';
import { useTexts } from '../i18n/language';
import { ExportMenu } from '../lists/ExportMenu';
import { ChoiceFilter } from '../lists/filters';
import { SearchField } from '../lists/SearchField';
import { useListParams } from '../lists/useListParams';
import { HistoryTable } from '../stock/HistoryTable';
import { SupplierFilter } from '../suppliers/SupplierSelect';
import { Panel } from '../ui/Panel';

export function HistoryReport() {
  const t = useTexts();
  const list = useListParams('timestamp,desc');
  const filter = {
    itemName: list.get('itemName'),
    supplierId: list.get('supplierId'),
    reason: list.oneOf('reason', t.reasons),
    startDate: list.get('startDate'),
    endDate: list.get('endDate'),
  };

  return (
    <Panel title={t.stock.history} aside={<ExportMenu list="movements" filter={filter} size="xs" />}>
      <div className="filters">
        <SearchField label={t.items.item} placeholder={t.common.name} {...list.filter('itemName')} />
        <SupplierFilter list={list} />
        <ChoiceFilter label={t.stock.reason} choices={t.reasons} {...list.filter('reason')} />
        <DayField label={t.reports.from} filter {...list.filter('startDate')} />
        <DayField label={t.reports.to} filter {...list.filter('endDate')} />
      </div>
      <HistoryTable list={list} filter={filter} />
    </Panel>
  );
}
