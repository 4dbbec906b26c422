import { NativeSelect, Text, Textarea, TextInput } from '@mantine/core';
import { Send } from 'lucide-react';
import { api, bodyOf } from '../api/client';
import type { Order } from '../api/types';
import { useDialogForm } from '../forms/dialog';
import { DialogButton } from '../forms/DialogButton';
import { DialogForm } from '../forms/DialogForm';
import { currentLanguage, useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { optionsOf } from '../lists/filters';
import { useSupplier } from '../suppliers/supplierValues';
import { LetterheadWarning } from './CompanyForm';
import { asSeen } from './orderValues';

export function SendButton({ order }: { order: Order }) {
  const t = useTexts();
  return (
    <DialogButton
      label={order.sentAt ? t.sending.again : t.sending.send}
      title={t.orders.named(order.number)}
      icon={Send}
      needs="ADMIN"
      width="md"
      variant={order.status === 'DRAFT' ? 'filled' : 'default'}
    >
      <SendForm order={order} />
    </DialogButton>
  );
}

function SendForm({ order }: { order: Order }) {
  const t = useTexts();
  const format = useFormats();
  const supplier = useSupplier(order.supplierId).data;
  const form = useDialogForm({
    initial: { to: '', message: '', language: currentLanguage() },
    send: (body, attempt) =>
      bodyOf(api.POST('/api/purchase-orders/{id}/send', { params: asSeen(order, attempt), body })),
    notice: (sent) => t.sending.sent(sent.number, sent.sentTo ?? ''),
  });
  return (
    <DialogForm form={form} submitLabel={t.sending.send}>
      <Text size="sm" className="user-text">
        {t.sending.question(order.supplierName, format.moneyIn(order.total, order.currency))}
      </Text>
      <LetterheadWarning />
      <TextInput
        label={t.sending.to}
        inputMode="email"
        placeholder={supplier?.email ?? undefined}
        {...form.field('to')}
      />
      <NativeSelect label={t.nav.language} data={optionsOf(t.sending.languages)} {...form.field('language')} />
      <Textarea label={t.sending.message} placeholder={t.sending.messageHint} rows={4} {...form.field('message')} />
    </DialogForm>
  );
}
