import { notifications } from '@mantine/notifications';
import { currentTexts } from '../i18n/language';
import { FailureAlert } from './FailureAlert';
import { kindOf } from './kinds';

/** For an action with no form or panel of its own to show a failure in, such as an export. */
export function notifyOfFailure(error: unknown) {
  // The login screen explains an expired session.
  if (kindOf(error) !== 'unauthenticated') {
    notifications.show({
      message: <FailureAlert error={error} />,
      color: 'transparent',
      pl: 'xs',
      autoClose: false,
      closeButtonProps: { 'aria-label': currentTexts().common.close },
    });
  }
}
