import { Group, Stack, Text } from '@mantine/core';
import { Plus } from 'lucide-react';
import { useState } from 'react';
import { queries } from '../api/client';
import type { Webhook } from '../api/types';
import { Loaded } from '../errors/Loaded';
import { DialogButton } from '../forms/DialogButton';
import { useTexts } from '../i18n/language';
import { WebhookForm } from './WebhookForm';
import { WebhookPanel } from './WebhookPanel';
import { REFRESH_MS } from './webhookState';

export function WebhooksTab() {
  const t = useTexts();
  const [created, setCreated] = useState<Webhook>();
  return (
    <>
      <Group justify="space-between">
        <Text size="sm" c="dimmed">
          {t.webhooks.explanation}
        </Text>
        <DialogButton label={t.webhooks.create} icon={Plus} needs="ADMIN" variant="filled" width="md">
          <WebhookForm onSaved={setCreated} />
        </DialogButton>
      </Group>
      <Loaded query={queries.useQuery('get', '/api/webhooks', undefined, { refetchInterval: REFRESH_MS })}>
        {(webhooks) =>
          webhooks.length === 0 ? (
            <Text c="dimmed" size="sm" ta="center" py="xl">
              {t.webhooks.none}
            </Text>
          ) : (
            <Stack>
              {webhooks.toReversed().map((webhook) => (
                <WebhookPanel
                  key={webhook.id}
                  webhook={webhook}
                  secret={webhook.id === created?.id ? created.secret : null}
                />
              ))}
            </Stack>
          )
        }
      </Loaded>
    </>
  );
}
