import { Text, TextInput } from '@mantine/core';
import { BookmarkPlus } from 'lucide-react';
import { api, bodyOf } from '../api/client';
import type { Item, Reservation, Schemas } from '../api/types';
import { ConfirmButton } from '../forms/ConfirmButton';
import { DayField } from '../forms/DayField';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { QuantityField } from '../forms/NumberField';
import { isNothing, typedNumber, unchecked } from '../forms/request';
import { useRehearsal } from '../forms/useRehearsal';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { BookedTotal, valueOf } from '../stock/BookedTotal';
import { ItemLine } from '../stock/ItemLine';

export function ReserveButton({ item }: { item: Item }) {
  return (
    <DialogButton label={useTexts().reservations.reserve} icon={BookmarkPlus} needs="USER" width="md">
      <ReserveForm item={item} />
    </DialogButton>
  );
}

function ReserveForm({ item }: { item: Item }) {
  const t = useTexts();
  const format = useFormats();
  const form = useDialogForm({
    initial: { reference: '', quantity: '', expiresAt: '' },
    send: ({ quantity, ...rest }, params) => {
      const body = unchecked<Schemas['ReservationRequest']>({
        ...rest,
        lines: [{ itemId: item.id, quantity: typedNumber(quantity) }],
      });
      return bodyOf(api.POST('/api/reservations', { params, body }));
    },
    fieldOf: (path) => path.replace('lines[0].', ''),
    notice: (saved) => t.common.saved(saved.reference),
  });

  return (
    <DialogForm form={form} submitLabel={t.reservations.reserve}>
      <ItemLine
        item={item}
        onHand={item.quantity}
        more={t.reservations.available(format.quantity(item.available, item.unit))}
      />
      <TextInput
        label={t.stock.reference}
        placeholder={t.reservations.referenceHint}
        required
        data-autofocus
        {...form.field('reference')}
      />
      <QuantityField label={t.common.quantity} unit={item.unit} required {...form.field('quantity')} />
      <DayField label={t.reservations.until} {...form.field('expiresAt')} />
    </DialogForm>
  );
}

export function FulfilButton({ reservation }: { reservation: Reservation }) {
  return (
    <DialogButton
      label={useTexts().reservations.fulfil}
      title={reservation.reference}
      needs="USER"
      variant="subtle"
      size="compact-xs"
      width="md"
    >
      <FulfilForm reservation={reservation} />
    </DialogButton>
  );
}

function FulfilForm({ reservation: { id, reference, lines } }: { reservation: Reservation }) {
  const t = useTexts();
  const format = useFormats();
  const open = lines.filter((line) => line.fulfilled < line.quantity);
  const sent = (values: Record<string, string>) =>
    Object.entries(values).filter(([, quantity]) => !isNothing(quantity));
  const form = useDialogForm({
    initial: Object.fromEntries(
      open.map((line) => [line.itemId, format.editableQuantity(line.quantity - line.fulfilled)]),
    ),
    send: (values, attempt) =>
      api.POST('/api/reservations/{id}/fulfil', {
        params: { ...attempt, path: { id } },
        body: unchecked<Schemas['Fulfilment']>({
          lines: sent(values).map(([itemId, quantity]) => ({ itemId, quantity: typedNumber(quantity) })),
        }),
      }),
    fieldOf: (path, values) =>
      path.replace(/^lines\[(\d+)].*/, (_, index: string) => sent(values)[Number(index)]?.[0] ?? ''),
    notice: () => t.reservations.fulfilled(reference),
  });
  const booked = useRehearsal(form, true);

  return (
    <DialogForm form={form} submitLabel={t.stock.book}>
      <Text size="sm" c="dimmed">
        {t.reservations.fulfilHint}
      </Text>
      {open.map((line) => (
        <QuantityField key={line.itemId} label={line.itemName} unit={line.unit} {...form.field(line.itemId)} />
      ))}
      <BookedTotal value={valueOf(booked?.data)} />
    </DialogForm>
  );
}

export function ReleaseButton({ reservation: { id, reference } }: { reservation: Reservation }) {
  const t = useTexts();
  return (
    <ConfirmButton
      label={t.reservations.release}
      needs="USER"
      variant="subtle"
      size="compact-xs"
      action={{
        question: t.reservations.releaseQuestion(reference),
        send: (attempt) => api.DELETE('/api/reservations/{id}', { params: { ...attempt, path: { id } } }),
        notice: () => t.reservations.released(reference),
      }}
    />
  );
}
