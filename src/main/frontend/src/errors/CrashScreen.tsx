import { Button, Container, Stack, Text, Title } from '@mantine/core';
import { useTexts } from '../i18n/language';

/** Shown when rendering throws, as it does when an upgrade has replaced a script that is yet to be loaded. */
export function CrashScreen() {
  const t = useTexts();
  return (
    <Container component="main" size="xs" py="xl">
      <Stack align="flex-start">
        <Title>{t.failure.titles.broken}</Title>
        <Text>{t.failure.explanations.crashed}</Text>
        <Button onClick={() => window.location.reload()}>{t.failure.reloadPage}</Button>
      </Stack>
    </Container>
  );
}
