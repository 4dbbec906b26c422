import { Button, Group, SimpleGrid, Text, TextInput } from '@mantine/core';
import { PackageCheck } from 'lucide-react';
import { useState } from 'react';
import { api, bodyOf } from '../api/client';
import { refreshScreen } from '../api/queryClient';
import type { Order, Schemas } from '../api/types';
import { EffectBox } from '../corrections/EffectBox';
import { usePreview } from '../corrections/usePreview';
import { notifyOfFailure } from '../errors/notifyOfFailure';
import { DayField } from '../forms/DayField';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { typedNumber, unchecked } from '../forms/request';
import { YesNoField } from '../forms/YesNoField';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { LocationSelect } from '../places/LocationSelect';
import { lotRequest } from '../places/placeValues';
import { useMay } from '../session/session';
import { revaluingIf, useBookingDay } from '../stock/useBookingDay';
import { LineInputs } from './LineInputs';
import {
  asSeen,
  fieldOfLines,
  filled,
  isAwaited,
  lineRequest,
  lineValues,
  orderValues,
  type LineValues,
} from './orderValues';
import { RateField } from './RateField';

export function ReceiveButton({ order }: { order: Order }) {
  return (
    <DialogButton label={useTexts().orders.receive} icon={PackageCheck} needs="USER" variant="filled" width="xl">
      <ReceiptForm order={order} />
    </DialogButton>
  );
}

function receiptLines({ lines, locationId }: { lines: LineValues[]; locationId: string }) {
  return filled(lines).map((line) => ({ ...lineRequest(line), ...lotRequest(line, line.tracking, true), locationId }));
}

async function cancelRest(order: Order) {
  if (isAwaited(order)) {
    await api.POST('/api/purchase-orders/{id}/cancel', { params: asSeen(order, {}) }).catch(notifyOfFailure);
    refreshScreen();
  }
}

function ReceiptForm({ order }: { order: Order }) {
  const t = useTexts();
  const format = useFormats();
  const dayOf = useBookingDay();
  const mayCancel = useMay('ADMIN');
  const [isLast, setIsLast] = useState(false);
  const [expected] = useState(() =>
    order.lines
      .filter((line) => line.outstanding > 0)
      .map((line) => lineValues({ ...line, quantity: line.outstanding }, format)),
  );
  const form = useDialogForm({
    initial: {
      lines: expected,
      receivedAt: '',
      deliveryNote: '',
      exchangeRate: orderValues(order, format).exchangeRate,
      locationId: order.deliverToLocationId ?? '',
      overDelivery: false,
    },
    send: ({ receivedAt, deliveryNote, exchangeRate, overDelivery, ...values }, attempt) => {
      const { query, header } = revaluingIf(dayOf(receivedAt) !== null, attempt);
      return bodyOf(
        api.POST('/api/purchase-orders/{id}/receipts', {
          params: { query: { ...query, overDelivery }, header, path: { id: order.id } },
          body: unchecked<Schemas['ReceiptRequest']>({
            lines: receiptLines(values),
            receivedAt: dayOf(receivedAt),
            deliveryNote,
            exchangeRate: typedNumber(exchangeRate),
          }),
        }),
      );
    },
    fieldOf: (path, { lines }) => fieldOfLines(path, filled(lines)),
    notice: () => t.orders.receiptBooked(order.number),
    onSaved: (received) => isLast && cancelRest(received),
  });
  const { lines, exchangeRate, overDelivery } = form.values;
  const occurredAt = dayOf(form.values.receivedAt);
  const rate = Number(typedNumber(exchangeRate) ?? 1);
  const preview = usePreview(
    occurredAt
      ? {
          movements: receiptLines(form.values).map(({ quantity, unitCost, ...line }) => ({
            ...line,
            change: quantity,
            unitCost: rate === 1 ? unitCost : Number((Number(unitCost) * rate).toFixed(6)),
            occurredAt,
            reason: 'PURCHASE',
          })),
        }
      : null,
  );

  const outstandingOf = (itemId: string) => order.lines.find((line) => line.itemId === itemId)?.outstanding ?? 0;
  const detailOf = ({ itemId, sku, unit }: LineValues) =>
    [sku, t.orders.outstanding(format.quantity(outstandingOf(itemId), unit))].filter(Boolean).join(' · ');
  const enteredOf = (itemId: string) =>
    lines.filter((line) => line.itemId === itemId).reduce((sum, line) => sum + Number(typedNumber(line.quantity)), 0);

  return (
    <DialogForm form={form} submitLabel={t.orders.bookReceipt} waiting={preview.waiting}>
      <Group justify="space-between" gap="xs">
        <Text size="sm" c="dimmed">
          {t.orders.receiptHint}
        </Text>
        {lines.length > 1 && (
          <Button
            variant="subtle"
            size="compact-sm"
            title={t.orders.nothingElseHint}
            onClick={() =>
              form.update({ lines: lines.map((line) => (expected.includes(line) ? { ...line, quantity: '0' } : line)) })
            }
          >
            {t.orders.nothingElse}
          </Button>
        )}
      </Group>
      <LineInputs lines={lines} form={form} detailOf={detailOf} currency={order.currency} lots="in" splittable />
      {(overDelivery || lines.some(({ itemId }) => enteredOf(itemId) > outstandingOf(itemId))) && (
        <YesNoField
          label={t.orders.overDelivery}
          value={overDelivery}
          onChange={(accepted) => {
            form.update({ overDelivery: accepted });
            form.clearErrors();
          }}
        />
      )}
      <SimpleGrid cols={2} verticalSpacing="sm">
        <TextInput label={t.orders.deliveryNote} autoComplete="off" {...form.field('deliveryNote')} />
        <DayField label={t.common.date} placeholder={t.stock.now} {...form.field('receivedAt')} />
        <RateField currency={order.currency} {...form.field('exchangeRate')} />
        <LocationSelect placeholder={t.places.eachAtHome} {...form.field('locationId')} />
      </SimpleGrid>
      {mayCancel && (
        <YesNoField
          label={t.orders.lastDelivery}
          description={t.orders.lastDeliveryHint}
          value={isLast}
          onChange={setIsLast}
        />
      )}
      <EffectBox preview={preview} />
    </DialogForm>
  );
}
