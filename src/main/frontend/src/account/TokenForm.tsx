import { Checkbox, Stack, TextInput } from '@mantine/core';
import { api, bodyOf } from '../api/client';
import type { Schemas } from '../api/types';
import { DayField } from '../forms/DayField';
import { useDialogForm } from '../forms/dialog';
import { DialogForm } from '../forms/DialogForm';
import { useTexts } from '../i18n/language';
import { optionsOf } from '../lists/filters';

export type Token = Schemas['TokenResponse'];

type Scope = NonNullable<Token['scopes']>[number];

export function TokenForm({ onIssued }: { onIssued: (token: Token) => void }) {
  const t = useTexts();
  const form = useDialogForm({
    initial: { name: '', expiresAt: '', scopes: [] as Scope[] },
    dryRun: false,
    send: ({ name, expiresAt, scopes }) =>
      bodyOf(
        api.POST('/api/tokens', {
          body: { name, expiresAt: expiresAt || null, scopes: scopes.length > 0 ? scopes : null },
        }),
      ),
    notice: (token) => t.common.saved(token.name),
    onSaved: onIssued,
  });
  return (
    <DialogForm form={form}>
      <TextInput label={t.common.name} required data-autofocus {...form.field('name')} />
      <DayField label={t.tokens.expires} placeholder={t.tokens.never} {...form.field('expiresAt')} />
      <Checkbox.Group
        label={t.events.fields.scopes}
        description={t.tokens.scopesHint}
        value={form.values.scopes}
        onChange={(scopes) => form.update({ scopes })}
      >
        <Stack gap={6} my={6}>
          {optionsOf(t.tokens.scopes).map((scope) => (
            <Checkbox key={scope.value} {...scope} />
          ))}
        </Stack>
      </Checkbox.Group>
    </DialogForm>
  );
}
