import { NativeSelect, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { ArrowLeftRight } from 'lucide-react';
import { api, bodyOf } from '../api/client';
import type { Item, Reason, Schemas } from '../api/types';
import { EffectBox } from '../corrections/EffectBox';
import { usePreview } from '../corrections/usePreview';
import { DayField } from '../forms/DayField';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { MoneyField, QuantityField } from '../forms/NumberField';
import { typedNumber, unchecked } from '../forms/request';
import { useTexts } from '../i18n/language';
import { LocationSelect } from '../places/LocationSelect';
import { LotFields } from '../places/LotFields';
import { useLocationPath } from '../places/placeQueries';
import { lotRequest, NO_LOTS } from '../places/placeValues';
import { BookedNotice } from './BookedNotice';
import { ItemLine } from './ItemLine';
import { OriginSelect } from './OriginSelect';
import { INBOUND, OUTBOUND, signed } from './reasons';
import { useBookedText } from './useBookedText';
import { revaluingIf, useBookingDay } from './useBookingDay';

const EMPTY = {
  reason: 'SOLD',
  change: '',
  unitCost: '',
  occurredAt: '',
  reference: '',
  note: '',
  returnOf: '',
  locationId: '',
  ...NO_LOTS,
};
const UNDONE_BY: Partial<Record<string, Reason>> = { RETURNED_BY_CUSTOMER: 'SOLD', RETURNED_TO_SUPPLIER: 'PURCHASE' };

const takesStockOut = (reason: string) => OUTBOUND.some((outbound) => outbound === reason);

function movementOf({ id: itemId, tracking }: Item, values: typeof EMPTY, occurredAt: string | null) {
  const quantity = typedNumber(values.change);
  const outbound = takesStockOut(values.reason);
  return unchecked<Schemas['MovementRequest']>({
    ...values,
    ...lotRequest(values, tracking, !outbound),
    itemId,
    change: quantity && signed(quantity, outbound),
    unitCost: outbound || values.returnOf ? null : typedNumber(values.unitCost),
    occurredAt,
  });
}

export function BookButton({ item }: { item: Item }) {
  return (
    <DialogButton label={useTexts().stock.bookStock} icon={ArrowLeftRight} needs="USER" variant="filled" width="md">
      <BookingForm item={item} />
    </DialogButton>
  );
}

function BookingForm({ item }: { item: Item }) {
  const t = useTexts();
  const dayOf = useBookingDay();
  const pathOf = useLocationPath();
  const bookedText = useBookedText();
  const batchOf = (values: typeof EMPTY) => ({ movements: [movementOf(item, values, dayOf(values.occurredAt))] });
  const form = useDialogForm({
    initial: EMPTY,
    send: async (values, attempt) => {
      const dated = dayOf(values.occurredAt) !== null;
      const entries = await bodyOf(
        api.POST('/api/stock-movements', { params: revaluingIf(dated, attempt), body: batchOf(values) }),
      );
      return { entries, dated };
    },
    fieldOf: (path) => path.replace('movements[0].', ''),
    notice: ({ entries, dated }) => (
      <BookedNotice text={entries.map((entry) => bookedText(entry, dated)).join(' ')} entries={entries} />
    ),
  });
  const { reason, change, occurredAt, returnOf } = form.values;
  const preview = usePreview(dayOf(occurredAt) && change ? batchOf({ ...form.values, reference: '', note: '' }) : null);
  const undone = UNDONE_BY[reason];
  const group = (label: string, reasons: Reason[]) => ({
    group: label,
    items: reasons.map((value) => ({ value, label: t.reasons[value] })),
  });

  return (
    <DialogForm form={form} submitLabel={t.stock.book} waiting={preview.waiting}>
      <ItemLine item={item} onHand={item.quantity} />
      <NativeSelect
        label={t.stock.reason}
        data={[group(t.stock.out, OUTBOUND), group(t.stock.in, INBOUND)]}
        data-autofocus
        {...form.bind('reason', reason, (value) => form.update({ reason: value, returnOf: '' }))}
      />
      {undone && <OriginSelect itemId={item.id} reason={undone} {...form.field('returnOf')} />}
      <SimpleGrid cols={2} verticalSpacing="sm">
        <QuantityField label={t.common.quantity} unit={item.unit} required {...form.field('change')} />
        <MoneyField
          label={t.stock.unitCost}
          disabled={takesStockOut(reason) || returnOf !== ''}
          {...form.field('unitCost')}
        />
        <TextInput label={t.stock.reference} {...form.field('reference')} />
        <DayField label={t.common.date} placeholder={t.stock.now} {...form.field('occurredAt')} />
      </SimpleGrid>
      <LocationSelect
        placeholder={takesStockOut(reason) ? t.places.picked : pathOf(item.homeLocationId)}
        {...form.field('locationId')}
      />
      <LotFields itemId={item.id} tracking={item.tracking} inbound={!takesStockOut(reason)} field={form.field} />
      <Textarea label={t.stock.note} {...form.field('note')} />
      <EffectBox preview={preview} />
    </DialogForm>
  );
}
