import { useTexts } from '../i18n/language';
import { ExportMenu } from '../lists/ExportMenu';
import { ChoiceFilter, ToggleFilter } from '../lists/filters';
import { SearchField } from '../lists/SearchField';
import { useListParams } from '../lists/useListParams';
import { SupplierFilter } from '../suppliers/SupplierSelect';
import { Panel } from '../ui/Panel';
import { Screen } from '../ui/Screen';
import { CompanyButton } from './CompanyForm';
import { NewOrderButton } from './OrderForm';
import { OrderTable } from './OrderTable';
import { SendDraftsButton } from './SendDrafts';
import { ReceiptText } from 'lucide-react';
import { Button } from '@mantine/core';
import { Link } from 'react-router';

export function OrdersScreen() {
  const t = useTexts();
  const list = useListParams('createdAt,desc');
  const filter = {
    status: list.oneOf('status', t.orderStatuses),
    supplierId: list.get('supplierId'),
    overdue: list.get('overdue') === 'true' || undefined,
    open: list.get('open') === 'true' || undefined,
    q: list.get('q'),
  };

  return (
    <Screen
      title={t.orders.title}
      actions={
        <>
          {filter.status === 'DRAFT' && <SendDraftsButton filter={filter} />}
          <NewOrderButton />
          <ExportMenu list="orders" filter={filter} />
          <CompanyButton />
          <Button component={Link} to="/bills" variant="default" leftSection={<ReceiptText size={16} />}>
            {t.bills.title}
          </Button>
        </>
      }
    >
      <Panel>
        <div className="filters">
          <SearchField label={t.common.search} placeholder={t.orders.searchHint} {...list.filter('q')} />
          <ChoiceFilter label={t.common.status} choices={t.orderStatuses} {...list.filter('status')} />
          <SupplierFilter list={list} />
          <ToggleFilter label={t.orders.open} {...list.filter('open')} />
          <ToggleFilter label={t.orders.overdue} {...list.filter('overdue')} />
        </div>
        <OrderTable list={list} filter={filter} withSupplier />
      </Panel>
    </Screen>
  );
}
