import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { Ban, Check, Download } from 'lucide-react';
import { api } from '../api/client';
import type { Order } from '../api/types';
import { notifyOfFailure } from '../errors/notifyOfFailure';
import { ConfirmButton } from '../forms/ConfirmButton';
import { DeleteButton } from '../forms/DeleteButton';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { saveFile } from '../lists/download';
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
  const download = useMutation({
    mutationFn: async () =>
      saveFile(
        (await api.GET('/api/purchase-orders/{id}/document', { params: { path: { id: order.id } }, parseAs: 'stream' }))
          .response,
      ),
    onError: notifyOfFailure,
  });

  return (
    <>
      {isAwaited(order) && <ReceiveButton order={order} />}
      {(isDraft || order.status === 'ORDERED') && <SendButton order={order} />}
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
      {isAwaited(order) && <NewDateButton order={order} />}
      <Button
        variant="default"
        leftSection={<Download size={16} />}
        loading={download.isPending}
        onClick={() => download.mutate()}
      >
        PDF
      </Button>
      {isAwaited(order) && (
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
