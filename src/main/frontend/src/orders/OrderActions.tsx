import { Ban, Send } from 'lucide-react';
import type { Attempt } from '../api/attempt';
import { api } from '../api/client';
import type { Order } from '../api/types';
import { FreightButton } from '../corrections/FreightForm';
import { ConfirmButton } from '../forms/ConfirmButton';
import { DeleteButton } from '../forms/DeleteButton';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { PrintButton } from '../ui/PrintButton';
import { EditOrderButton } from './OrderForm';
import { ReceiveButton } from './ReceiptForm';

/** The steps that an order's status leaves open. */
export function OrderActions({ order }: { order: Order }) {
  const t = useTexts();
  const format = useFormats();
  const isDraft = order.status === 'DRAFT';
  const isAwaited = order.status === 'ORDERED' || order.status === 'PARTIALLY_RECEIVED';
  // If-Match, so that nobody places or cancels an order other than the one on their screen.
  const asSeen = ({ query, header }: Attempt) => ({
    params: { query, header: { ...header, 'If-Match': `"${order.version}"` }, path: { id: order.id } },
  });

  return (
    <>
      {isDraft && (
        <>
          <ConfirmButton
            label={t.orders.place}
            icon={Send}
            needs="ADMIN"
            variant="filled"
            action={{
              question: t.orders.placeQuestion(order.supplierName, format.money(order.total)),
              send: (attempt) => api.POST('/api/purchase-orders/{id}/place', asSeen(attempt)),
              notice: () => t.orders.placed(order.number),
            }}
          />
          <EditOrderButton order={order} />
        </>
      )}
      {isAwaited && <ReceiveButton order={order} />}
      {order.lines.some((line) => line.received > 0) && <FreightButton order={order} />}
      <PrintButton />
      {isAwaited && (
        <ConfirmButton
          label={t.orders.cancel}
          icon={Ban}
          needs="ADMIN"
          action={{
            question: t.orders.cancelQuestion(order.number),
            destructive: true,
            send: (attempt) => api.POST('/api/purchase-orders/{id}/cancel', asSeen(attempt)),
            notice: () => t.orders.cancelled(order.number),
          }}
        />
      )}
      {isDraft && (
        <DeleteButton
          name={order.number}
          list="/orders"
          send={(attempt) => api.DELETE('/api/purchase-orders/{id}', asSeen(attempt))}
        />
      )}
    </>
  );
}
