import { Alert, Button, Modal, Stack } from '@mantine/core';
import { queries } from '../api/client';
import { refreshScreen } from '../api/queryClient';
import { useTexts } from '../i18n/language';
import { LoginForm } from './LoginForm';

/** Covers a screen whose session has ended while something was being typed. */
export function LoginAgain() {
  const t = useTexts();
  const { data: providers = [] } = queries.useQuery('get', '/api/auth/providers');
  return (
    <Modal
      opened
      fullScreen
      zIndex={400}
      withCloseButton={false}
      closeOnEscape={false}
      onClose={refreshScreen}
      title={t.login.title}
      transitionProps={{ duration: 0 }}
    >
      <Stack maw={400} mx="auto" mt="10vh">
        <Alert color="yellow">{t.login.expiredWhileTyping}</Alert>
        <LoginForm />
        {/* In another tab, since leaving this one would lose the form. */}
        {providers.map(({ id, name, url }) => (
          <Button key={id} component="a" href={url} target="_blank" variant="default">
            {t.login.with(name)}
          </Button>
        ))}
      </Stack>
    </Modal>
  );
}
