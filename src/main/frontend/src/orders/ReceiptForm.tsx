import { Text } from '@mantine/core';
import { PackageCheck } from 'lucide-react';
import { api, bodyOf } from '../api/client';
import type { Order } from '../api/types';
import { EffectBox } from '../corrections/EffectBox';
import { usePreview } from '../corrections/usePreview';
import { DayField } from '../forms/DayField';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { isNothing } from '../forms/request';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { LocationSelect } from '../places/LocationSelect';
import { lotRequest } from '../places/placeValues';
import { revaluingIf, useBookingDay } from '../stock/useBookingDay';
import { LineInputs } from './LineInputs';
import { fieldOfLines, lineRequest, lineValues, type LineValues } from './orderValues';

export function ReceiveButton({ order }: { order: Order }) {
  return (
    <DialogButton label={useTexts().orders.receive} icon={PackageCheck} needs="USER" variant="filled" width="xl">
      <ReceiptForm order={order} />
    </DialogButton>
  );
}

const arrived = (lines: LineValues[]) => lines.filter((line) => !isNothing(line.quantity));

function receiptLines({ lines, locationId }: { lines: LineValues[]; locationId: string }) {
  return arrived(lines).map((line) => ({ ...lineRequest(line), ...lotRequest(line, line.tracking, true), locationId }));
}

function ReceiptForm({ order }: { order: Order }) {
  const t = useTexts();
  const format = useFormats();
  const dayOf = useBookingDay();
  const outstanding = order.lines
    .map((line) => ({ ...line, quantity: line.quantity - line.received }))
    .filter((line) => line.quantity > 0);
  const form = useDialogForm({
    initial: {
      lines: outstanding.map((line) => lineValues(line, format)),
      receivedAt: '',
      locationId: order.deliverToLocationId ?? '',
    },
    send: ({ receivedAt, ...values }, attempt) =>
      bodyOf(
        api.POST('/api/purchase-orders/{id}/receipts', {
          params: { ...revaluingIf(dayOf(receivedAt) !== null, attempt), path: { id: order.id } },
          body: { lines: receiptLines(values), receivedAt: dayOf(receivedAt) },
        }),
      ),
    fieldOf: (path, { lines }) => fieldOfLines(path, arrived(lines)),
    notice: () => t.orders.receiptBooked(order.number),
  });

  const occurredAt = dayOf(form.values.receivedAt);
  const preview = usePreview(
    occurredAt
      ? {
          movements: receiptLines(form.values).map(({ quantity, ...line }) => ({
            ...line,
            change: quantity,
            occurredAt,
            reason: 'PURCHASE',
          })),
        }
      : null,
  );

  function detailOf({ itemId, sku, unit }: LineValues) {
    const quantity = outstanding.find((line) => line.itemId === itemId)?.quantity ?? 0;
    return [sku, t.orders.outstanding(format.quantity(quantity, unit))].filter(Boolean).join(' · ');
  }

  return (
    <DialogForm form={form} submitLabel={t.orders.bookReceipt} waiting={preview.waiting}>
      <Text size="sm" c="dimmed">
        {t.orders.receiptHint}
      </Text>
      <LineInputs lines={form.values.lines} form={form} detailOf={detailOf} withLots />
      <LocationSelect placeholder={t.places.eachAtHome} {...form.field('locationId')} />
      <DayField label={t.common.date} placeholder={t.stock.now} maw={200} {...form.field('receivedAt')} />
      <EffectBox preview={preview} />
    </DialogForm>
  );
}
