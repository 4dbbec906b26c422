import { Outlet, useLocation } from 'react-router';
import { useTexts } from '../i18n/language';
import { LinkTabs } from '../ui/LinkTabs';
import { Screen } from '../ui/Screen';
import { useMay } from '../session/session';

export function EventsScreen() {
  const t = useTexts();
  const isAdmin = useMay('ADMIN');
  const onWebhooks = useLocation().pathname.startsWith('/events/webhooks');
  return (
    <Screen title={t.events.title}>
      <LinkTabs
        label={t.events.title}
        tabs={[
          { to: '/events', label: t.events.audit, current: !onWebhooks },
          ...(isAdmin ? [{ to: '/events/webhooks', label: t.webhooks.title, current: onWebhooks }] : []),
        ]}
      />
      <Outlet />
    </Screen>
  );
}
