import { Textarea } from '@mantine/core';
import { Undo2 } from 'lucide-react';
import { api } from '../api/client';
import type { Order, OrderLine, Schemas } from '../api/types';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { typedNumber, unchecked } from '../forms/request';
import { useRehearsal } from '../forms/useRehearsal';
import { YesNoField } from '../forms/YesNoField';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { lotRequest } from '../places/placeValues';
import { BookedTotal } from '../stock/BookedTotal';
import { LineInputs } from './LineInputs';
import { fieldOfLines, filled, lineValues, type LineValues } from './orderValues';

const keptOf = (line: OrderLine) => line.received - line.returned;

export function ReturnButton({ order }: { order: Order }) {
  return (
    <DialogButton
      label={useTexts().orders.sendBack}
      icon={Undo2}
      needs="USER"
      width="xl"
      disabled={!order.lines.some((line) => keptOf(line) > 0)}
    >
      <ReturnForm order={order} />
    </DialogButton>
  );
}

function ReturnForm({ order }: { order: Order }) {
  const t = useTexts();
  const format = useFormats();
  const kept = order.lines.filter((line) => keptOf(line) > 0);
  const form = useDialogForm({
    initial: { lines: kept.map((line) => ({ ...lineValues(line, format), quantity: '' })), replace: false, note: '' },
    send: ({ lines, ...rest }, attempt) => {
      const body = unchecked<Schemas['ReturnRequest']>({
        ...rest,
        lines: filled(lines).map((line) => {
          const { lot, serials } = lotRequest(line, line.tracking, false);
          return { itemId: line.itemId, quantity: typedNumber(line.quantity), lot, serials };
        }),
      });
      return api.POST('/api/purchase-orders/{id}/returns', { params: { ...attempt, path: { id: order.id } }, body });
    },
    fieldOf: (path, { lines }) => fieldOfLines(path, filled(lines)),
    notice: () => t.orders.returnBooked(order.number),
  });
  const booked = useRehearsal(form, filled(form.values.lines).length > 0);
  const detailOf = ({ itemId }: LineValues) =>
    kept
      .filter((line) => line.itemId === itemId)
      .map((line) => t.orders.kept(format.quantity(keptOf(line), line.unit)))
      .join();

  return (
    <DialogForm form={form} submitLabel={t.orders.bookReturn}>
      <LineInputs lines={form.values.lines} form={form} detailOf={detailOf} lots="out" />
      <Textarea label={t.common.notes} {...form.field('note')} />
      {order.status !== 'CANCELLED' && (
        <YesNoField
          label={t.orders.replace}
          description={t.orders.replaceHint}
          value={form.values.replace}
          onChange={(replace) => form.update({ replace })}
        />
      )}
      <BookedTotal value={booked?.data?.bookedValue} />
    </DialogForm>
  );
}
