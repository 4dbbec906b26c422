import { Text, TextInput } from '@mantine/core';
import { api, bodyOf } from '../api/client';
import type { Schemas, StockRow } from '../api/types';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { QuantityField } from '../forms/NumberField';
import { typedNumber, unchecked } from '../forms/request';
import { useRehearsal } from '../forms/useRehearsal';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { BookedNotice } from '../stock/BookedNotice';
import { BookedTotal, valueOf } from '../stock/BookedTotal';
import { useBookedText } from '../stock/useBookedText';
import { useToday } from '../stock/useBookingDay';
import { LocationSelect } from './LocationSelect';

const IN_A_ROW = { needs: 'USER', variant: 'subtle', size: 'compact-xs', width: 'md' } as const;

export function MoveButton({ row }: { row: StockRow }) {
  const t = useTexts();
  return (
    <DialogButton label={t.places.move} title={t.places.moveStock} {...IN_A_ROW}>
      <MoveForm row={row} />
    </DialogButton>
  );
}

export function CountPlaceButton({ row }: { row: StockRow }) {
  const t = useTexts();
  return (
    <DialogButton label={t.places.recount} title={t.stock.countStock} {...IN_A_ROW}>
      <CountPlaceForm row={row} />
    </DialogButton>
  );
}

function PlaceLine({ row }: { row: StockRow }) {
  const t = useTexts();
  const format = useFormats();
  return (
    <Text size="sm" c="dimmed" className="user-text">
      {[row.itemName, row.locationPath, row.lot, t.stock.onHand(format.quantity(row.quantity, row.unit))]
        .filter(Boolean)
        .join(' · ')}
    </Text>
  );
}

function MoveForm({ row }: { row: StockRow }) {
  const t = useTexts();
  const format = useFormats();
  const form = useDialogForm({
    initial: { toLocationId: '', quantity: format.editableQuantity(row.quantity), note: '' },
    send: ({ toLocationId, quantity, note }, params) => {
      const transfer = {
        itemId: row.itemId,
        fromLocationId: row.locationId,
        lot: row.lot,
        toLocationId,
        quantity: typedNumber(quantity),
      };
      return bodyOf(
        api.POST('/api/stock-transfers', {
          params,
          body: unchecked<Schemas['TransferBatch']>({ transfers: [transfer], note }),
        }),
      );
    },
    fieldOf: (path) => path.replace('transfers[0].', ''),
    notice: (made) =>
      made
        .map((each) => t.places.moved(each.itemName, format.quantity(each.quantity, each.unit), each.toLocationPath))
        .join(' '),
  });

  return (
    <DialogForm form={form} submitLabel={t.places.move}>
      <PlaceLine row={row} />
      <LocationSelect label={t.places.to} required data-autofocus {...form.field('toLocationId')} />
      <QuantityField label={t.common.quantity} unit={row.unit} required {...form.field('quantity')} />
      <TextInput label={t.stock.note} {...form.field('note')} />
    </DialogForm>
  );
}

function CountPlaceForm({ row }: { row: StockRow }) {
  const t = useTexts();
  const bookedText = useBookedText();
  const today = useToday();
  const form = useDialogForm({
    initial: { counted: '', expected: row.quantity },
    send: ({ counted, expected }, params) => {
      const count = {
        itemId: row.itemId,
        locationId: row.locationId,
        lot: row.lot,
        counted: typedNumber(counted),
        expected,
        countedAt: today(),
      };
      return bodyOf(
        api.POST('/api/stock-counts', { params, body: unchecked<Schemas['CountBatch']>({ counts: [count] }) }),
      );
    },
    fieldOf: () => 'counted',
    notice: ([entry]) => (entry ? <BookedNotice text={bookedText(entry)} entries={[entry]} /> : t.stock.countAgrees),
  });
  const booked = useRehearsal(form, form.values.counted !== '');

  return (
    <DialogForm form={form} submitLabel={t.stock.book}>
      <PlaceLine row={row} />
      <QuantityField
        label={t.stock.counted}
        description={t.stock.countHint}
        unit={row.unit}
        required
        data-autofocus
        {...form.field('counted')}
      />
      <BookedTotal value={valueOf(booked)} />
    </DialogForm>
  );
}
