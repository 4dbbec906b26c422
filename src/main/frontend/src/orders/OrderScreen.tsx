import { useParams } from 'react-router';
import { queries } from '../api/client';
import { LoadedRecord } from '../errors/LoadedRecord';
import { RecordChanges } from '../events/RecordChanges';
import { useTexts } from '../i18n/language';
import { Screen } from '../ui/Screen';
import { OrderActions } from './OrderActions';
import { OrderBadges } from './OrderBadges';
import { OrderSheet } from './OrderSheet';
import { Receipts } from './Receipts';
import { Attachments } from '../attachments/Attachments';
import { BillsPanel } from '../bills/BillTable';

export function OrderScreen() {
  const t = useTexts();
  const { id = '' } = useParams();
  return (
    <LoadedRecord
      query={queries.useQuery('get', '/api/purchase-orders/{id}', { params: { path: { id } } })}
      list="/orders"
    >
      {(order) => (
        <Screen
          title={t.orders.named(order.number)}
          parent={{ to: '/orders', label: t.orders.title }}
          badges={<OrderBadges order={order} />}
          actions={<OrderActions order={order} />}
        >
          <OrderSheet order={order} />
          {order.lines.some((line) => line.received > 0) && <Receipts order={order} />}
          <BillsPanel filter={{ orderId: order.id }} />
          <Attachments owner="purchase-orders" id={order.id} />
          <RecordChanges id={order.id} />
        </Screen>
      )}
    </LoadedRecord>
  );
}
