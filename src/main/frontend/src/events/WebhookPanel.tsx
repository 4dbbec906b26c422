import { Alert, Badge, Button, Group, Text } from '@mantine/core';
import { keepPreviousData, useMutation } from '@tanstack/react-query';
import { KeyRound, Send } from 'lucide-react';
import { useState } from 'react';
import { api, bodyOf, queries } from '../api/client';
import { refreshScreen } from '../api/queryClient';
import type { Schemas, Webhook } from '../api/types';
import { notifyOfFailure } from '../errors/notifyOfFailure';
import { ConfirmButton } from '../forms/ConfirmButton';
import { DialogButton } from '../forms/DialogButton';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { PagedTable } from '../lists/PagedTable';
import { useListParams } from '../lists/useListParams';
import { Copyable } from '../ui/Copyable';
import { Facts } from '../ui/Facts';
import { Panel } from '../ui/Panel';
import { Detail } from '../ui/RecordLink';
import { WebhookForm } from './WebhookForm';
import { hostOf, keepsFailing, REFRESH_MS } from './webhookState';
import { WebhookWarning } from './WebhookWarning';

type Delivery = Schemas['Delivery'];

export function WebhookPanel({ webhook, secret: first }: { webhook: Webhook; secret?: string | null }) {
  const [renewed, setRenewed] = useState<string | null>();
  const secret = renewed ?? first;
  const t = useTexts();
  const path = { id: webhook.id };
  const test = useMutation({
    mutationFn: () => bodyOf(api.POST('/api/webhooks/{id}/test', { params: { path } })),
    onError: notifyOfFailure,
    onSettled: refreshScreen,
  });
  return (
    <Panel
      title={hostOf(webhook)}
      aside={
        <Group gap="xs">
          {!webhook.enabled && <Badge color="gray">{t.webhooks.off}</Badge>}
          <Button
            size="xs"
            variant="default"
            leftSection={<Send size={16} />}
            loading={test.isPending}
            onClick={() => test.mutate()}
          >
            {t.webhooks.test}
          </Button>
          <DialogButton label={t.common.edit} title={t.webhooks.edit} needs="ADMIN" size="xs" width="md">
            <WebhookForm webhook={webhook} />
          </DialogButton>
          <ConfirmButton
            label={t.webhooks.renew}
            needs="ADMIN"
            size="xs"
            action={{
              question: t.webhooks.renewQuestion,
              send: ({ query }) => bodyOf(api.POST('/api/webhooks/{id}/secret', { params: { query, path } })),
              notice: () => t.webhooks.renewed,
              onDone: (saved) => setRenewed(saved.secret),
            }}
          />
          <ConfirmButton
            label={t.common.delete}
            needs="ADMIN"
            size="xs"
            action={{
              question: t.common.deleteQuestion(hostOf(webhook)),
              destructive: true,
              send: (attempt) => api.DELETE('/api/webhooks/{id}', { params: { ...attempt, path } }),
              notice: () => t.common.deleted(hostOf(webhook)),
            }}
          />
        </Group>
      }
    >
      {secret && (
        <Alert icon={<KeyRound />} title={t.webhooks.shownOnce}>
          <Copyable key={secret} label={t.webhooks.secret} value={secret} />
        </Alert>
      )}
      {keepsFailing(webhook) && <WebhookWarning webhook={webhook} />}
      <Facts
        facts={[
          [t.webhooks.url, webhook.url],
          [t.webhooks.types, webhook.types.join(', ') || t.webhooks.allTypes],
        ]}
      />
      <Deliveries id={webhook.id} />
    </Panel>
  );
}

function Deliveries({ id }: { id: string }) {
  const t = useTexts();
  const format = useFormats();
  const list = useListParams(undefined, `${id}.`);
  const result = ({ success, outcome, status }: Delivery) => (
    <Text size="sm" c={success ? undefined : 'red'}>
      {t.webhooks.outcomes[outcome]}
      {status ? ` (${status})` : ''}
    </Text>
  );
  return (
    <PagedTable
      label={t.webhooks.deliveries}
      list={list}
      query={queries.useQuery(
        'get',
        '/api/webhooks/{id}/deliveries',
        { params: { path: { id }, query: list.paging } },
        { placeholderData: keepPreviousData, refetchInterval: REFRESH_MS },
      )}
      rowKey={({ eventId, timestamp }) => eventId + timestamp}
      empty={t.webhooks.noDeliveries}
      columns={[
        {
          title: t.webhooks.event,
          cell: ({ type, timestamp }) => (
            <>
              {type}
              <Detail>{format.instant(timestamp)}</Detail>
            </>
          ),
        },
        { title: t.webhooks.result, cell: result },
        {
          title: t.webhooks.duration,
          numeric: true,
          from: 'xs',
          cell: ({ durationMillis }) => t.webhooks.milliseconds(format.number(durationMillis)),
        },
      ]}
    />
  );
}
