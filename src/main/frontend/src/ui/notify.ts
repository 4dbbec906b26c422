import { notifications, notificationsStore } from '@mantine/notifications';
import type { ReactNode } from 'react';
import { currentTexts } from '../i18n/language';

const MOST_NOTICES = 3;

/** A notice that is more than text stays longer, since it has something to press. */
export function notify(message: ReactNode, color = 'brand') {
  // The newest is the one that matters, and must not wait behind those that the pointer rests on.
  notificationsStore
    .getState()
    .notifications.slice(0, 1 - MOST_NOTICES)
    .forEach(({ id }) => notifications.hide(id ?? ''));
  notifications.show({
    message,
    color,
    withBorder: true,
    autoClose: typeof message === 'string' ? 6000 : 15_000,
    closeButtonProps: { 'aria-label': currentTexts().common.close },
    classNames: { description: 'user-text' },
  });
}
