import { Badge, Group, Text } from '@mantine/core';
import { Plus } from 'lucide-react';
import { api, bodyOf, queries } from '../api/client';
import type { User } from '../api/types';
import { Loaded } from '../errors/Loaded';
import { ConfirmButton } from '../forms/ConfirmButton';
import { DialogButton } from '../forms/DialogButton';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { DataTable } from '../lists/DataTable';
import { ROLES } from '../session/session';
import { Facts } from '../ui/Facts';
import { Panel } from '../ui/Panel';
import { Detail } from '../ui/RecordLink';
import { Screen } from '../ui/Screen';
import { UserForm } from './UserForm';

export function UsersScreen() {
  const t = useTexts();
  const format = useFormats();
  return (
    <Screen
      title={t.users.title}
      actions={
        <DialogButton label={t.users.create} icon={Plus} needs="ADMIN" variant="filled" width="md">
          <UserForm />
        </DialogButton>
      }
    >
      <Panel>
        <Loaded query={queries.useQuery('get', '/api/users')}>
          {(users) => (
            <DataTable
              label={t.users.title}
              rows={users}
              rowKey={(user) => user.id}
              columns={[
                {
                  title: t.common.name,
                  cell: (user) => (
                    <>
                      <Text size="sm" fw={500} className="user-text">
                        {user.fullName}
                      </Text>
                      <Detail>{user.email}</Detail>
                    </>
                  ),
                },
                {
                  title: t.users.role,
                  cell: (user) => (
                    <Group gap={4}>
                      {t.roles[user.role]}
                      {!user.enabled && <Badge color="red">{t.users.disabled}</Badge>}
                    </Group>
                  ),
                },
                {
                  title: t.users.login,
                  from: 'xs',
                  cell: (user) => (
                    <Group gap={4}>
                      {user.hasPassword ? t.common.password : t.users.ssoOnly}
                      <UnbindButton user={user} />
                    </Group>
                  ),
                },
                { title: t.common.created, from: 'md', cell: (user) => format.dayOfInstant(user.createdAt) },
                {
                  title: t.common.actions,
                  control: true,
                  cell: (user) => (
                    <DialogButton
                      label={t.common.edit}
                      title={t.users.edit}
                      needs="ADMIN"
                      variant="subtle"
                      size="compact-xs"
                      width="md"
                    >
                      <UserForm user={user} />
                    </DialogButton>
                  ),
                },
              ]}
            />
          )}
        </Loaded>
        <Facts columns={4} facts={ROLES.map((role) => [t.roles[role], t.roleRights[role]])} />
      </Panel>
    </Screen>
  );
}

function UnbindButton({ user: { id, email, ssoIssuer } }: { user: User }) {
  const t = useTexts();
  return (
    ssoIssuer && (
      <ConfirmButton
        label={t.users.unbind}
        title={t.users.unbind}
        needs="ADMIN"
        variant="subtle"
        size="compact-xs"
        action={{
          question: t.users.unbindQuestion(email, ssoIssuer),
          send: (attempt) =>
            bodyOf(api.DELETE('/api/users/{id}/sso-binding', { params: { ...attempt, path: { id } } })),
          notice: () => t.users.unbound(email),
        }}
      />
    )
  );
}
