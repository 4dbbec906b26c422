import { Text } from '@mantine/core';
import { Outlet } from 'react-router';
import { useTexts } from '../i18n/language';
import { Screen } from '../ui/Screen';
import { useMay } from './session';
import type { Role } from '../api/types';

export function OnlyFor({ role }: { role: Role }) {
  const t = useTexts();
  return useMay(role) ? (
    <Outlet />
  ) : (
    <Screen title={t.failure.titles.denied}>
      <Text>{t.common.needsRole(t.roles[role])}</Text>
    </Screen>
  );
}
