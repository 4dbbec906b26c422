import { Alert, Anchor } from '@mantine/core';
import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { queries } from '../api/client';
import type { Webhook } from '../api/types';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { useMay } from '../session/session';
import { hostOf, keepsFailing } from './webhookState';

/** For the dashboard. */
export function FailingWebhooks() {
  const t = useTexts();
  const { data: webhooks = [] } = queries.useQuery('get', '/api/webhooks', undefined, { enabled: useMay('ADMIN') });
  return webhooks.filter(keepsFailing).map((webhook) => (
    <WebhookWarning key={webhook.id} webhook={webhook}>
      <Anchor component={Link} to="/events/webhooks" size="sm" underline="always" c="inherit">
        {t.webhooks.see}
      </Anchor>
    </WebhookWarning>
  ));
}

export function WebhookWarning({ webhook, children }: { webhook: Webhook; children?: ReactNode }) {
  const t = useTexts();
  const format = useFormats();
  return (
    <Alert color="yellow" icon={<TriangleAlert size={18} />} className="user-text">
      {t.webhooks.failing(hostOf(webhook), format.instant(webhook.failingSince))}{' '}
      {webhook.enabled
        ? webhook.nextAttemptAt && t.webhooks.nextAttempt(format.instant(webhook.nextAttemptAt))
        : t.webhooks.givenUp}{' '}
      {children}
    </Alert>
  );
}
