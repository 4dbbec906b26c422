import { TextInput } from '@mantine/core';
import { api, bodyOf } from '../api/client';
import type { Schemas } from '../api/types';
import { DayField } from '../forms/DayField';
import { useDialogForm } from '../forms/dialog';
import { DialogForm } from '../forms/DialogForm';
import { useTexts } from '../i18n/language';

export type Token = Schemas['TokenResponse'];

export function TokenForm({ onIssued }: { onIssued: (token: Token) => void }) {
  const t = useTexts();
  const form = useDialogForm({
    initial: { name: '', expiresAt: '' },
    dryRun: false,
    send: ({ name, expiresAt }) => bodyOf(api.POST('/api/tokens', { body: { name, expiresAt: expiresAt || null } })),
    notice: (token) => t.common.saved(token.name),
    onSaved: onIssued,
  });
  return (
    <DialogForm form={form}>
      <TextInput label={t.common.name} required data-autofocus {...form.field('name')} />
      <DayField label={t.tokens.expires} placeholder={t.tokens.never} {...form.field('expiresAt')} />
    </DialogForm>
  );
}
