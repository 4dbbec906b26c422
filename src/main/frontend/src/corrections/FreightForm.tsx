import { NativeSelect, SimpleGrid, Text, TextInput } from '@mantine/core';
import { Truck } from 'lucide-react';
import type { Order } from '../api/types';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { MoneyField } from '../forms/NumberField';
import { typedNumber, unchecked } from '../forms/request';
import { useTexts } from '../i18n/language';
import { optionsOf } from '../lists/filters';
import { EffectBox } from './EffectBox';
import { revalue, usePreview, type Parts } from './usePreview';

export function FreightButton({ order }: { order: Order }) {
  const t = useTexts();
  return (
    <DialogButton label={t.corrections.freight} icon={Truck} needs="ADMIN" width="md">
      <FreightForm order={order} />
    </DialogButton>
  );
}

function FreightForm({ order }: { order: Order }) {
  const t = useTexts();
  const landedOn = ({ amount, by }: { amount: string; by: string }) =>
    unchecked<Parts>({ landedCosts: [{ orderId: order.id, amount: typedNumber(amount), by }] });
  const form = useDialogForm({
    initial: { amount: '', by: 'VALUE', note: t.corrections.freightNote(order.number) },
    dryRun: false,
    send: (values, attempt) => revalue({ note: values.note, ...landedOn(values) }, attempt),
    fieldOf: (path) => path.replace('landedCosts[0].', ''),
    notice: () => t.corrections.freightBooked(order.number),
  });
  const preview = usePreview(form.values.amount.trim() ? landedOn(form.values) : null);

  return (
    <DialogForm form={form} submitLabel={t.stock.book} waiting={preview.waiting}>
      <Text size="sm" c="dimmed">
        {t.corrections.freightHint}
      </Text>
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
