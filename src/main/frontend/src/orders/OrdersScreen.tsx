import { useTexts } from '../i18n/language';
import { ChoiceFilter, ToggleFilter } from '../lists/filters';
import { useListParams } from '../lists/useListParams';
import { SupplierFilter } from '../suppliers/SupplierSelect';
import { Panel } from '../ui/Panel';
import { Screen } from '../ui/Screen';
import { NewOrderButton } from './OrderForm';
import { OrderTable } from './OrderTable';

export function OrdersScreen() {
  const t = useTexts();
  const list = useListParams('createdAt,desc');
  const filter = {
    status: list.oneOf('status', t.orderStatuses),
    supplierId: list.get('supplierId'),
    overdue: list.get('overdue') === 'true' || undefined,
  };

  return (
    <Screen title={t.orders.title} actions={<NewOrderButton />}>
      <Panel>
        <div className="filters">
          <ChoiceFilter label={t.common.status} choices={t.orderStatuses} {...list.filter('status')} />
          <SupplierFilter list={list} />
          <ToggleFilter label={t.orders.overdue} {...list.filter('overdue')} />
        </div>
        <OrderTable list={list} filter={filter} withSupplier />
      </Panel>
    </Screen>
  );
}
