import { Pencil, Plus, ReceiptText } from 'lucide-react';
import { notifyOfFailure } from '../errors/notifyOfFailure';
import { billRequest, billValues, fetchBill, sumOf } from './billValues';
import { type ButtonProps, SimpleGrid, TextInput } from '@mantine/core';
import { useNavigate } from 'react-router';
import { api, bodyOf } from '../api/client';
import type { Bill, Order } from '../api/types';
import { attach } from '../attachments/attach';
import { CurrencySelect } from '../forms/CurrencySelect';
import { DayField } from '../forms/DayField';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { MoneyField } from '../forms/NumberField';
import { useDialogForm } from '../forms/dialog';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { RateField } from '../orders/RateField';
import { useSession } from '../session/session';
import { Total } from '../stock/BookedTotal';
import { SupplierSelect } from '../suppliers/SupplierSelect';
import { pathOf } from '../ui/RecordLink';
import { ChargeFields } from './ChargeFields';
import { LineFields } from './LineFields';

export function NewBillButton({ size }: Pick<ButtonProps, 'size'>) {
  return (
    <DialogButton label={useTexts().bills.create} icon={Plus} needs="ADMIN" width="xl" size={size}>
      <BillForm />
    </DialogButton>
  );
}

export function BillOfOrderButton({ order }: { order: Order }) {
  return (
    <DialogButton label={useTexts().bills.ofOrder} icon={ReceiptText} needs="ADMIN" width="xl">
      <BillForm order={order} />
    </DialogButton>
  );
}

export function EditBillButton({ bill }: { bill: Bill }) {
  const t = useTexts();
  return (
    <DialogButton label={t.common.edit} title={t.bills.edit} icon={Pencil} needs="ADMIN" width="xl">
      <BillForm bill={bill} />
    </DialogButton>
  );
}

/** A new bill gets the `file` attached. */
export function BillForm({ bill, file, order }: { bill?: Bill; file?: File; order?: Order }) {
  const t = useTexts();
  const format = useFormats();
  const navigate = useNavigate();
  const own = useSession().settings.currency;
  const form = useDialogForm({
    initial: billValues(
      bill ?? { currency: order?.currency ?? own, supplierId: order?.supplierId, exchangeRate: order?.exchangeRate },
      format,
      own,
    ),
    reload: bill && (async () => billValues(await fetchBill(bill.id), format, own)),
    send: (values, attempt) =>
      bodyOf(
        bill
          ? api.PUT('/api/bills/{id}', { params: { ...attempt, path: { id: bill.id } }, body: billRequest(values) })
          : api.POST('/api/bills', { params: attempt, body: billRequest(values) }),
      ),
    notice: (saved) => t.bills.saved(saved.number),
    onSaved: async (saved) => {
      if (file) {
        await attach('bills', saved.id, file).catch(notifyOfFailure);
      }
      if (!bill) {
        await navigate(pathOf('bills', saved.id));
      }
    },
  });
  const { currency } = form.values;
  return (
    <DialogForm form={form} submitLabel={t.bills.saveDraft}>
      <SimpleGrid cols={{ base: 1, xs: 3 }} verticalSpacing="sm">
        <SupplierSelect required data-autofocus {...form.field('supplierId')} />
        <TextInput label={t.bills.number} required autoComplete="off" {...form.field('number')} />
        <DayField label={t.bills.date} required {...form.field('date')} />
        <CurrencySelect {...form.field('currency')} />
        <RateField currency={currency} {...form.field('exchangeRate')} />
        <MoneyField
          label={t.bills.total}
          hint={t.bills.totalHint}
          currency={currency}
          inputMode="text"
          {...form.field('total')}
        />
      </SimpleGrid>
      <LineFields form={form} />
      <ChargeFields form={form} />
      <Total label={t.bills.sum} text={format.moneyIn(sumOf(form.values), currency)} />
    </DialogForm>
  );
}
