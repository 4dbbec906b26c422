import { SimpleGrid } from '@mantine/core';
import { useState } from 'react';
import { useTexts } from '../i18n/language';
import { useSession } from '../session/session';
import { Facts } from '../ui/Facts';
import { Panel } from '../ui/Panel';
import { Screen } from '../ui/Screen';
import { PasswordForm } from './PasswordForm';
import { Tokens } from './Tokens';

export function AccountScreen() {
  const t = useTexts();
  const { profile, settings } = useSession();
  // A new key empties the form once the password has changed.
  const [passwordChanges, setPasswordChanges] = useState(0);

  return (
    <Screen title={t.account.title}>
      <SimpleGrid cols={{ base: 1, md: 2 }}>
        <Panel title={t.account.profile}>
          <Facts
            columns={1}
            facts={[
              [t.common.name, profile.fullName],
              [t.common.email, profile.email],
              [t.users.role, `${t.roles[profile.role]}: ${t.roleRights[profile.role]}`],
              [t.account.timeZone, settings.timeZone],
            ]}
          />
        </Panel>
        <Panel title={t.common.password}>
          <PasswordForm key={passwordChanges} onChanged={() => setPasswordChanges(passwordChanges + 1)} />
        </Panel>
      </SimpleGrid>
      <Tokens />
    </Screen>
  );
}
