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
import { useRehearsal } from '../forms/useRehearsal';
import { YesNoField } from '../forms/YesNoField';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { LocationSelect } from '../places/LocationSelect';
import { lotRequest } from '../places/placeValues';
import { BookedTotal } from '../stock/BookedTotal';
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
  scaleOf,
  unitsOf,
  type LineValues,
} from './orderValues';
import { RateField } from './RateField';

export function ReceiveButton({ order }: { order: Order }) {
  const t = useTexts();
  return (
    <DialogButton
      label={isAwaited(order) ? t.orders.receive : t.orders.receiveMore}
      icon={PackageCheck}
      needs="USER"
      variant={isAwaited(order) ? 'filled' : 'default'}
      width="xl"
    >
      <ReceiptForm order={order} />
    </DialogButton>
  );
}

function receiptLines({ lines, locationId }: { lines: LineValues[]; locationId: string }) {
  return filled(lines).map((line) => ({ ...lineRequest(line), ...lotRequest(line, line.tracking, true), locationId }));
}

async function closeRest(order: Order) {
  if (isAwaited(order)) {
    await api.POST('/api/purchase-orders/{id}/close', { params: asSeen(order, {}) }).catch(notifyOfFailure);
    refreshScreen();
  }
}

function ReceiptForm({ order }: { order: Order }) {
  const t = useTexts();
  const format = useFormats();
  const dayOf = useBookingDay();

  const [isLast, setIsLast] = useState(false);
  const [expected] = useState(() =>
    [...order.lines]
      .sort((one, other) => Number(other.outstanding > 0) - Number(one.outstanding > 0))
      .map((line) => ({
        ...lineValues({ ...line, quantity: line.outstanding }, format),
        ...(line.outstanding === 0 && { quantity: '' }),
      })),
  );
  const form = useDialogForm({
    initial: {
      lines: expected,
      receivedAt: '',
      deliveryNote: '',
      exchangeRate: orderValues(order, format).exchangeRate,
      locationId: order.deliverToLocationId ?? '',
      overDelivery: !isAwaited(order),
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
    onSaved: (received) => isLast && closeRest(received),
  });
  const { lines, exchangeRate, overDelivery } = form.values;
  const occurredAt = dayOf(form.values.receivedAt);
  const rate = Number(typedNumber(exchangeRate) ?? 1);
  const preview = usePreview(
    occurredAt
      ? {
          movements: filled(lines).map((line) => ({
            itemId: line.itemId,
            ...lotRequest(line, line.tracking, true),
            locationId: form.values.locationId,
            change: unitsOf(line),
            unitCost: Number(
              (
                (line.unitCost.trim()
                  ? Number(typedNumber(line.unitCost)) / scaleOf(line).cost
                  : (line.usualCost ?? 0)) * rate
              ).toFixed(6),
            ),
            occurredAt,
            reason: 'PURCHASE',
          })),
        }
      : null,
  );

  const booked = useRehearsal(form, filled(lines).length > 0);
  const outstandingOf = (itemId: string) => order.lines.find((line) => line.itemId === itemId)?.outstanding ?? 0;
  const detailOf = ({ itemId, sku, unit }: LineValues) =>
    [sku, t.orders.outstanding(format.quantity(outstandingOf(itemId), unit))].filter(Boolean).join(' · ');
  const enteredOf = (itemId: string) =>
    lines.filter((line) => line.itemId === itemId).reduce((sum, line) => sum + unitsOf(line), 0);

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
      {isAwaited(order) && (
        <YesNoField
          label={t.orders.lastDelivery}
          description={t.orders.lastDeliveryHint}
          value={isLast}
          onChange={setIsLast}
        />
      )}
      <EffectBox preview={preview} />
      <BookedTotal value={booked?.bookedValue} />
    </DialogForm>
  );
}
