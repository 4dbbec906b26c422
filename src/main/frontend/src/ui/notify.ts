import { notifications } from '@mantine/notifications';
import { currentTexts } from '../i18n/language';

export function notify(message: string, color = 'brand') {
  notifications.show({
    message,
    color,
    withBorder: true,
    autoClose: 6000,
    closeButtonProps: { 'aria-label': currentTexts().common.close },
    classNames: { description: 'user-text' },
  });
}
