import { MultiSelect, TextInput } from '@mantine/core';
import { api, bodyOf, queries } from '../api/client';
import type { Webhook } from '../api/types';
import { useDialogForm } from '../forms/dialog';
import { DialogForm } from '../forms/DialogForm';
import { YesNoField } from '../forms/YesNoField';
import { useTexts } from '../i18n/language';
import { hostOf } from './webhookState';

function webhookValues({ version, url = '', types = [], enabled = true }: Partial<Webhook> = {}) {
  return { version, url, types, enabled };
}

function fetchWebhook(id: string) {
  return bodyOf(api.GET('/api/webhooks/{id}', { params: { path: { id } } }));
}

export function WebhookForm({ webhook, onSaved }: { webhook?: Webhook; onSaved?: (saved: Webhook) => void }) {
  const t = useTexts();
  const { data: known = [] } = queries.useQuery('get', '/api/events/types');
  const form = useDialogForm({
    initial: webhookValues(webhook),
    reload: webhook && (async () => webhookValues(await fetchWebhook(webhook.id))),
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
        data={[...new Set([...(webhook?.types ?? []), ...form.values.types, ...known.map(({ type }) => type)])]}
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
