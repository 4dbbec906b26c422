import { Text } from '@mantine/core';
import { Outlet } from 'react-router';
import { useTexts } from '../i18n/language';
import { Screen } from '../ui/Screen';
import { useMay } from './session';

export function AdminOnly() {
  const t = useTexts();
  return useMay('ADMIN') ? (
    <Outlet />
  ) : (
    <Screen title={t.failure.titles.denied}>
      <Text>{t.common.needsRole(t.roles.ADMIN)}</Text>
    </Screen>
  );
}
