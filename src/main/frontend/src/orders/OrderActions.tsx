import { Ban, Check } from 'lucide-react';
import { api } from '../api/client';
import type { Order } from '../api/types';
import { BillOfOrderButton } from '../bills/BillForm';
import { ConfirmButton } from '../forms/ConfirmButton';
import { DeleteButton } from '../forms/DeleteButton';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { PdfButton } from '../lists/PdfButton';
import { ChangeLinesButton } from './ChangeLinesForm';
import { NewDateButton } from './NewDateForm';
import { EditOrderButton } from './OrderForm';
import { asSeen, isAwaited } from './orderValues';
import { ReceiveButton } from './ReceiptForm';
import { SendButton } from './SendForm';

/** The steps that an order's status leaves open. */
export function OrderActions({ order }: { order: Order }) {
  const t = useTexts();
  const format = useFormats();
  const isDraft = order.status === 'DRAFT';
  return (
    <>
      {!isDraft && order.status !== 'CANCELLED' && <ReceiveButton order={order} />}
      {(isDraft || isAwaited(order)) && <SendButton order={order} />}
      {isDraft && (
        <>
          <ConfirmButton
            label={t.orders.place}
            icon={Check}
            needs="ADMIN"
            action={{
              question: t.orders.placeQuestion(order.supplierName, format.moneyIn(order.total, order.currency)),
              send: (attempt) => api.POST('/api/purchase-orders/{id}/place', { params: asSeen(order, attempt) }),
              notice: () => t.orders.placed(order.number),
            }}
          />
          <EditOrderButton order={order} />
        </>
      )}
      {order.lines.some(({ received }) => received > 0) && <BillOfOrderButton order={order} />}
      {isAwaited(order) && <ChangeLinesButton order={order} />}
      {!isDraft && <NewDateButton order={order} />}
      <PdfButton
        label="PDF"
        load={() =>
          api.GET('/api/purchase-orders/{id}/document', { params: { path: { id: order.id } }, parseAs: 'stream' })
        }
      />
      {order.status === 'PARTIALLY_RECEIVED' && (
        <ConfirmButton
          label={t.orders.close}
          icon={Check}
          needs="USER"
          action={{
            question: t.orders.closeQuestion(order.number),
            send: (attempt) => api.POST('/api/purchase-orders/{id}/close', { params: asSeen(order, attempt) }),
            notice: () => t.orders.closed(order.number),
          }}
        />
      )}
      {order.status === 'ORDERED' && (
        <ConfirmButton
          label={t.orders.cancel}
          icon={Ban}
          needs="ADMIN"
          action={{
            question: t.orders.cancelQuestion(order.number),
            destructive: true,
            send: (attempt) => api.POST('/api/purchase-orders/{id}/cancel', { params: asSeen(order, attempt) }),
            notice: () => t.orders.cancelled(order.number),
          }}
        />
      )}
      {isDraft && (
        <DeleteButton
          name={order.number}
          list="/orders"
          send={(attempt) => api.DELETE('/api/purchase-orders/{id}', { params: asSeen(order, attempt) })}
        />
      )}
    </>
  );
}
