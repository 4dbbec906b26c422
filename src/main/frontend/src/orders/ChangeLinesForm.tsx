import { Text } from '@mantine/core';
import { Pencil } from 'lucide-react';
import { api, bodyOf } from '../api/client';
import type { Order } from '../api/types';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { useRehearsal } from '../forms/useRehearsal';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { useSession } from '../session/session';
import { Total } from '../stock/BookedTotal';
import { ItemPicker, newLine } from './ItemPicker';
import { LineInputs } from './LineInputs';
import { fetchOrder, fieldOfLines, lineRequest, orderValues, type LineValues } from './orderValues';

export function ChangeLinesButton({ order }: { order: Order }) {
  const t = useTexts();
  return (
    <DialogButton
      label={t.orders.changeLines}
      title={t.orders.named(order.number)}
      icon={Pencil}
      needs="ADMIN"
      width="xl"
    >
      <ChangeLinesForm order={order} />
    </DialogButton>
  );
}

function ChangeLinesForm({ order }: { order: Order }) {
  const t = useTexts();
  const format = useFormats();
  const own = useSession().settings.currency;
  function valuesOf(stored: Order) {
    const { version, lines } = orderValues(stored, format);
    return { version, lines, storedItems: lines.map((line) => line.itemId) };
  }
  const form = useDialogForm({
    initial: valuesOf(order),
    reload: async () => valuesOf(await fetchOrder(order.id)),
    send: ({ version, lines, storedItems }, attempt) => {
      const removed = storedItems
        .filter((id) => lines.every((line) => line.itemId !== id))
        .map((itemId) => ({ itemId, quantity: 0 }));
      return bodyOf(
        api.PATCH('/api/purchase-orders/{id}', {
          params: { ...attempt, path: { id: order.id } },
          body: { version, lines: [...lines.map(lineRequest), ...removed] },
        }),
      );
    },
    fieldOf: (path, values) => fieldOfLines(path, values.lines),
    notice: () => t.common.saved(order.number),
  });
  const { lines } = form.values;
  const priced = useRehearsal(form, true);
  const receivedOf = ({ itemId, sku, unit }: LineValues) => {
    const received = order.lines.find((line) => line.itemId === itemId)?.received;
    return [sku, received && `${t.orders.received}: ${format.quantity(received, unit)}`].filter(Boolean).join(' · ');
  };

  return (
    <DialogForm form={form}>
      <Text size="sm" c="dimmed">
        {t.orders.changeLinesHint}
      </Text>
      <LineInputs lines={lines} form={form} currency={order.currency} detailOf={receivedOf} priced={priced} removable />
      <ItemPicker
        supplierId={order.supplierId}
        except={lines.map((line) => line.itemId)}
        onPick={(choice) =>
          form.update({ lines: [...lines, newLine(choice, (choice.currency ?? own) === order.currency, format)] })
        }
      />
      <Total label={t.orders.total} text={priced ? format.moneyIn(priced.total, priced.currency) : '–'} />
    </DialogForm>
  );
}
