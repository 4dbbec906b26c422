import { NativeSelect, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { ArrowLeftRight } from 'lucide-react';
import { api, bodyOf } from '../api/client';
import type { Item, Reason, Schemas } from '../api/types';
import { DayField } from '../forms/DayField';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { MoneyField, QuantityField } from '../forms/NumberField';
import { typedNumber, unchecked } from '../forms/request';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { ItemLine } from './ItemLine';

const OUTBOUND: Reason[] = ['SOLD', 'DAMAGED', 'EXPIRED', 'LOST', 'SCRAPPED', 'DESTROYED', 'RETURNED_TO_SUPPLIER'];
const INBOUND: Reason[] = ['PURCHASE', 'RETURNED_BY_CUSTOMER', 'INITIAL_STOCK'];

const EMPTY = { reason: 'SOLD', change: '', unitCost: '', occurredAt: '', reference: '', note: '' };

const takesStockOut = (reason: string) => OUTBOUND.some((outbound) => outbound === reason);

/** People type how many. The reason gives the sign. */
function movementOf(itemId: string, values: typeof EMPTY) {
  const quantity = typedNumber(values.change);
  const outbound = takesStockOut(values.reason);
  return unchecked<Schemas['MovementRequest']>({
    ...values,
    itemId,
    change: outbound && quantity && !quantity.startsWith('-') ? `-${quantity}` : quantity,
    unitCost: outbound ? null : typedNumber(values.unitCost),
    occurredAt: values.occurredAt || null,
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
  const format = useFormats();
  const form = useDialogForm({
    initial: EMPTY,
    send: (values, params) =>
      bodyOf(api.POST('/api/stock-movements', { params, body: { movements: [movementOf(item.id, values)] } })),
    fieldOf: (path) => path.replace('movements[0].', ''),
    notice: ([entry]) => t.stock.booked(format.change(entry?.change), format.number(entry?.quantityAfter)),
  });
  const group = (label: string, reasons: Reason[]) => ({
    group: label,
    items: reasons.map((value) => ({ value, label: t.reasons[value] })),
  });

  return (
    <DialogForm form={form} submitLabel={t.stock.book}>
      <ItemLine name={item.name} onHand={item.quantity} />
      <NativeSelect
        label={t.stock.reason}
        data={[group(t.stock.out, OUTBOUND), group(t.stock.in, INBOUND)]}
        data-autofocus
        {...form.field('reason')}
      />
      <SimpleGrid cols={2} verticalSpacing="sm">
        <QuantityField label={t.common.quantity} required {...form.field('change')} />
        <MoneyField label={t.stock.unitCost} disabled={takesStockOut(form.values.reason)} {...form.field('unitCost')} />
        <TextInput label={t.stock.reference} {...form.field('reference')} />
        <DayField label={t.common.date} placeholder={t.stock.now} {...form.field('occurredAt')} />
      </SimpleGrid>
      <Textarea label={t.stock.note} {...form.field('note')} />
    </DialogForm>
  );
}
