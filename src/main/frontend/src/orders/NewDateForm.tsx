import { Textarea } from '@mantine/core';
import { CalendarClock, Pencil } from 'lucide-react';
import { api } from '../api/client';
import type { Order } from '../api/types';
import { DayField } from '../forms/DayField';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { useTexts } from '../i18n/language';
import { fetchOrder, isAwaited } from './orderValues';

export function NewDateButton({ order, inRow }: { order: Order; inRow?: boolean }) {
  const t = useTexts();
  return (
    <DialogButton
      label={isAwaited(order) ? t.orders.newDate : t.common.notes}
      title={t.orders.named(order.number)}
      needs="ADMIN"
      {...(inRow ? { variant: 'subtle', size: 'compact-xs' } : { icon: isAwaited(order) ? CalendarClock : Pencil })}
    >
      <NewDateForm order={order} />
    </DialogButton>
  );
}

const valuesOf = (order: Order) => ({
  version: order.version,
  expectedOn: order.expectedOn ?? '',
  notes: order.notes ?? '',
});

/** An order that has ended has only its notes to change. */
function NewDateForm({ order }: { order: Order }) {
  const t = useTexts();
  const form = useDialogForm({
    initial: valuesOf(order),
    reload: async () => valuesOf(await fetchOrder(order.id)),
    send: (values, attempt) =>
      api.PATCH('/api/purchase-orders/{id}', {
        params: { ...attempt, path: { id: order.id } },
        body: { ...values, expectedOn: values.expectedOn || null },
      }),
    notice: () => t.common.saved(order.number),
  });
  return (
    <DialogForm form={form}>
      {isAwaited(order) && <DayField label={t.orders.expectedOn} data-autofocus {...form.field('expectedOn')} />}
      <Textarea label={t.common.notes} {...form.field('notes')} />
    </DialogForm>
  );
}
