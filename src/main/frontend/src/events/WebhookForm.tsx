import { MultiSelect, TextInput } from '@mantine/core';
import { api, bodyOf, queries } from '../api/client';
import type { Webhook } from '../api/types';
import { useDialogForm } from '../forms/dialog';
import { DialogForm } from '../forms/DialogForm';
import { YesNoField } from '../forms/YesNoField';
import { useTexts } from '../i18n/language';
import { hostOf } from './webhookState';

const NEW: Pick<Webhook, 'url' | 'types' | 'enabled'> = { url: '', types: [], enabled: true };

export function WebhookForm({ webhook, onSaved }: { webhook?: Webhook; onSaved?: (saved: Webhook) => void }) {
  const t = useTexts();
  const { data: known = [] } = queries.useQuery('get', '/api/events/types');
  const { url, types, enabled } = webhook ?? NEW;
  const form = useDialogForm({
    initial: { url, types, enabled },
    send: (values, attempt) =>
      bodyOf(
        webhook
          ? api.PUT('/api/webhooks/{id}', { params: { ...attempt, path: { id: webhook.id } }, body: values })
          : // Its answer holds the secret, which an idempotency key would store.
            api.POST('/api/webhooks', { params: { query: attempt.query }, body: values }),
      ),
    notice: (saved) => t.common.saved(hostOf(saved)),
    onSaved,
  });
  return (
    <DialogForm form={form}>
      <TextInput
        label={t.webhooks.url}
        type="url"
        required
        data-autofocus
        autoComplete="off"
        placeholder="https://"
        {...form.field('url')}
      />
      <MultiSelect
        label={t.webhooks.types}
        placeholder={form.values.types.length === 0 ? t.webhooks.allTypes : undefined}
        searchable
        data={[...new Set([...types, ...known.map(({ type }) => type)])]}
        value={form.values.types}
        onChange={(chosen) => form.update({ types: chosen })}
      />
      {webhook && (
        <YesNoField
          label={t.webhooks.enabled}
          description={t.webhooks.enabledHint}
          value={form.values.enabled}
          onChange={(on) => form.update({ enabled: on })}
        />
      )}
    </DialogForm>
  );
}
