import { notifications } from '@mantine/notifications';
import type { ReactNode } from 'react';
import { currentTexts } from '../i18n/language';

/** A notice that is more than text stays longer, since it has something to press. */
export function notify(message: ReactNode, color = 'brand') {
  notifications.show({
    message,
    color,
    withBorder: true,
    autoClose: typeof message === 'string' ? 6000 : 15_000,
    closeButtonProps: { 'aria-label': currentTexts().common.close },
    classNames: { description: 'user-text' },
  });
}
