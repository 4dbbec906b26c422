import { Alert, Button, Container, Divider, Group, Paper, Stack, Title } from '@mantine/core';
import { createSearchParams, Navigate, useSearchParams } from 'react-router';
import { queries } from '../api/client';
import { useTexts } from '../i18n/language';
import { LanguageSwitch } from '../i18n/LanguageSwitch';
import { Brand } from '../ui/Brand';
import { useScreenTitle } from '../ui/Screen';
import { LoginForm } from './LoginForm';
import { returnPath } from './returnPath';
import { loginMark, useProfile } from './useProfile';

export function LoginScreen() {
  const t = useTexts();
  const [params] = useSearchParams();
  const profile = useProfile();
  const { data: providers = [] } = queries.useQuery('get', '/api/auth/providers');
  const target = returnPath(params.get('return'));
  useScreenTitle(t.login.title);

  if (profile.data && !profile.data.guest) {
    return <Navigate to={target} replace />;
  }
  return (
    <Container component="main" size={440} pt="12vh" pb="xl">
      <Group justify="space-between" mb="md">
        <Brand />
        <LanguageSwitch />
      </Group>
      <Paper withBorder p="xl" shadow="xs">
        <Stack>
          <Title>{t.login.title}</Title>
          {params.get('error') === 'sso' ? (
            <Alert color="red">{t.login.ssoRefused}</Alert>
          ) : (
            profile.data === null && loginMark.get() && <Alert color="yellow">{t.login.expired}</Alert>
          )}
          <LoginForm />
          {providers.length > 0 && <Divider label={t.login.or} />}
          {providers.map(({ id, name, url }) => (
            <Button key={id} component="a" href={`${url}?${createSearchParams({ return: target })}`} variant="default">
              {t.login.with(name)}
            </Button>
          ))}
        </Stack>
      </Paper>
    </Container>
  );
}
