import { DayField } from '../forms/DayField';
import { useTexts } from '../i18n/language';
import { ExportMenu } from '../lists/ExportMenu';
import { SearchField } from '../lists/SearchField';
import { ChoiceFilter } from '../lists/filters';
import { useListParams } from '../lists/useListParams';
import { useMay } from '../session/session';
import { SupplierFilter } from '../suppliers/SupplierSelect';
import { Panel } from '../ui/Panel';
import { Screen } from '../ui/Screen';
import { NewBillButton } from './BillForm';
import { BillTable } from './BillTable';
import { ReadInvoiceButton } from './InvoiceIntake';

export function BillsScreen() {
  const t = useTexts();
  const list = useListParams('date,desc');
  const filter = {
    status: list.oneOf('status', t.bills.statuses),
    supplierId: list.get('supplierId'),
    q: list.get('q'),
    startDate: list.get('startDate'),
    endDate: list.get('endDate'),
  };
  return (
    <Screen
      title={t.bills.title}
      subtitle={useMay('ADMIN') ? t.bills.dropHint : undefined}
      actions={
        <>
          <ReadInvoiceButton />
          <NewBillButton />
          <ExportMenu list="bills" filter={filter} />
        </>
      }
    >
      <Panel>
        <div className="filters">
          <SearchField label={t.common.search} placeholder={t.bills.searchHint} {...list.filter('q')} />
          <ChoiceFilter label={t.common.status} choices={t.bills.statuses} {...list.filter('status')} />
          <SupplierFilter list={list} />
          <DayField label={t.reports.from} filter {...list.filter('startDate')} />
          <DayField label={t.reports.to} filter {...list.filter('endDate')} />
        </div>
        <BillTable list={list} filter={filter} />
      </Panel>
    </Screen>
  );
}
