import { Alert, NativeSelect, SimpleGrid, Text, TextInput } from '@mantine/core';
import { Truck } from 'lucide-react';
import type { Order, Schemas } from '../api/types';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { MoneyField } from '../forms/NumberField';
import { typedNumber, unchecked } from '../forms/request';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { optionsOf } from '../lists/filters';
import { deliveryName } from '../orders/orderValues';
import { EffectBox } from './EffectBox';
import { revalue, usePreview, type Parts } from './usePreview';

interface Props {
  order: Order;
  receipts: Schemas['ReceiptResponse'][];
}

export function FreightButton(props: Props) {
  const t = useTexts();
  return (
    <DialogButton label={t.corrections.freight} icon={Truck} needs="ADMIN" width="md">
      <FreightForm {...props} />
    </DialogButton>
  );
}

function FreightForm({ order, receipts }: Props) {
  const format = useFormats();
  const t = useTexts();
  const landedOn = ({ amount, by, receiptId }: Record<'amount' | 'by' | 'receiptId', string>) =>
    unchecked<Parts>({ landedCosts: [{ orderId: order.id, receiptId, amount: typedNumber(amount), by }] });
  const form = useDialogForm({
    initial: { amount: '', by: 'VALUE', receiptId: '', note: t.corrections.freightNote(order.number) },
    dryRun: false,
    send: (values, attempt) => revalue({ note: values.note, ...landedOn(values) }, attempt),
    fieldOf: (path) => path.replace('landedCosts[0].', ''),
    notice: () => t.corrections.freightBooked(order.number),
  });
  const preview = usePreview(form.values.amount.trim() ? landedOn(form.values) : null);

  return (
    <DialogForm
      form={form}
      submitLabel={preview.result?.lateOn ? t.closing.bookLate : t.stock.book}
      waiting={preview.waiting}
    >
      <Text size="sm" c="dimmed">
        {t.corrections.freightHint}
      </Text>
      {order.landedCosts.length > 0 && (
        <Alert color="yellow" role="status">
          {t.corrections.hasFreight(
            order.landedCosts
              .map(({ amount, createdAt }) => `${format.money(amount)} (${format.dayOfInstant(createdAt)})`)
              .join(', '),
          )}
        </Alert>
      )}
      {receipts.length > 1 && (
        <NativeSelect
          label={t.corrections.forDelivery}
          data={[
            { value: '', label: t.corrections.wholeOrder },
            ...receipts.map((receipt) => ({ value: receipt.id, label: deliveryName(receipt, format) })),
          ]}
          {...form.field('receiptId')}
        />
      )}
      <SimpleGrid cols={2}>
        {/* A phone's decimal keys have no minus, which a rebate needs. */}
        <MoneyField label={t.orders.amount} inputMode="text" required data-autofocus {...form.field('amount')} />
        <NativeSelect label={t.corrections.spreadBy} data={optionsOf(t.corrections.bases)} {...form.field('by')} />
      </SimpleGrid>
      <TextInput label={t.stock.note} required {...form.field('note')} />
      <EffectBox preview={preview} />
    </DialogForm>
  );
}
