import { Stack, Text } from '@mantine/core';
import { type ComponentProps } from 'react';
import { api } from '../api/client';
import { type Reservation, type Schemas } from '../api/types';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { QuantityField } from '../forms/NumberField';
import { isNothing, typedNumber, unchecked } from '../forms/request';
import { useRehearsal } from '../forms/useRehearsal';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { LocationSelect } from '../places/LocationSelect';
import { LotFields } from '../places/LotFields';
import { lotRequest, serialsIn } from '../places/placeValues';
import { BookedTotal, Revenue, valueOf } from '../stock/BookedTotal';
import { byItem, leftOf } from './orderLines';

type Props = { reservation: Reservation } & Omit<ComponentProps<typeof DialogButton>, 'label' | 'needs' | 'children'>;

export function HandOverButton({ reservation, ...look }: Props) {
  return (
    <DialogButton
      label={useTexts().reservations.fulfil}
      title={reservation.reference}
      needs="USER"
      width="md"
      {...look}
    >
      <HandOverForm reservation={reservation} />
    </DialogButton>
  );
}

function HandOverForm({ reservation: { id, reference, lines } }: { reservation: Reservation }) {
  const t = useTexts();
  const format = useFormats();
  const open = byItem(lines).filter((line) => leftOf(line) > 0);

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
      open.flatMap(({ itemId, ready }) =>
        Object.entries({
          quantity: format.editableQuantity(ready),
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
    <DialogForm form={form} submitLabel={t.stock.book} waiting={linesOf(form.values).length === 0}>
      <Text size="sm" c="dimmed">
        {t.reservations.fulfilHint}
      </Text>
      {open.map(({ itemId, itemName, unit, tracking, short }) => {
        const serials = serialsIn(form.values[`${itemId} serials`] ?? '').length;
        return (
          <Stack key={itemId} role="group" aria-label={itemName} gap={4}>
            <QuantityField
              label={itemName}
              unit={unit}
              hint={short > 0 && `${t.reservations.short}: ${format.quantity(short, unit)}`}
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
      <Revenue entries={booked?.data} />
      <BookedTotal value={valueOf(booked?.data)} />
    </DialogForm>
  );
}
