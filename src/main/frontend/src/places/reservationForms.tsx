import { Stack, Text, TextInput } from '@mantine/core';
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
import { LocationSelect } from './LocationSelect';
import { LotFields } from './LotFields';
import { lotRequest, serialsIn } from './placeValues';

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

  function linesOf(values: Partial<Record<string, string>>) {
    return open
      .map(({ itemId, tracking }) => {
        const typed = (name: string) => values[`${itemId} ${name}`] ?? '';
        const { lot, serials } = lotRequest(
          { lot: typed('lot'), serials: typed('serials'), expiresOn: '' },
          tracking,
          false,
        );
        // Serial numbers count themselves.
        const quantity = serials?.length ? String(serials.length) : typed('quantity');
        return { itemId, quantity, lot, serials, locationId: typed('locationId') };
      })
      .filter(({ quantity }) => !isNothing(quantity));
  }

  const form = useDialogForm({
    initial: Object.fromEntries(
      open.flatMap(({ itemId, quantity, fulfilled }) =>
        Object.entries({
          quantity: format.editableQuantity(quantity - fulfilled),
          lot: '',
          serials: '',
          locationId: '',
        }).map(([name, value]) => [`${itemId} ${name}`, value]),
      ),
    ),
    send: (values, attempt) =>
      api.POST('/api/reservations/{id}/fulfil', {
        params: { ...attempt, path: { id } },
        body: unchecked<Schemas['Fulfilment']>({
          lines: linesOf(values).map((line) => ({ ...line, quantity: typedNumber(line.quantity) })),
        }),
      }),
    fieldOf: (path, values) =>
      path.replace(
        /^lines\[(\d+)]\.?(lot|serials|locationId)?.*/,
        (_, index: string, name: string | undefined) =>
          `${linesOf(values)[Number(index)]?.itemId ?? ''} ${name ?? 'quantity'}`,
      ),
    notice: () => t.reservations.fulfilled(reference),
  });
  const booked = useRehearsal(form, true);
  const firstTracked = open.find(({ tracking }) => tracking !== 'NONE');
  return (
    <DialogForm form={form} submitLabel={t.stock.book}>
      <Text size="sm" c="dimmed">
        {t.reservations.fulfilHint}
      </Text>
      {open.map(({ itemId, itemName, unit, tracking }) => {
        const serials = serialsIn(form.values[`${itemId} serials`] ?? '').length;
        return (
          <Stack key={itemId} role="group" aria-label={itemName} gap={4}>
            <QuantityField
              label={itemName}
              unit={unit}
              {...form.field(`${itemId} quantity`)}
              {...(serials > 0 && { value: String(serials), readOnly: true })}
            />
            <LocationSelect placeholder={t.places.picked} {...form.field(`${itemId} locationId`)} />
            <LotFields
              itemId={itemId}
              tracking={tracking}
              inbound={false}
              field={(name) => ({
                ...form.field(`${itemId} ${name}`),
                'data-autofocus': itemId === firstTracked?.itemId || undefined,
              })}
            />
          </Stack>
        );
      })}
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
