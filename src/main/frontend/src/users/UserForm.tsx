import { Checkbox, NativeSelect, TextInput } from '@mantine/core';
import { api, bodyOf } from '../api/client';
import type { User } from '../api/types';
import { useDialogForm } from '../forms/dialog';
import { DialogForm } from '../forms/DialogForm';
import { useTexts } from '../i18n/language';
import { optionsOf } from '../lists/filters';

function userValues({ version, email = '', fullName = '', role = 'USER', enabled = true }: Partial<User> = {}) {
  return { version, email, fullName, role, enabled, password: '' };
}

function fetchUser(id: string) {
  return bodyOf(api.GET('/api/users/{id}', { params: { path: { id } } }));
}

export function UserForm({ user }: { user?: User }) {
  const t = useTexts();
  const form = useDialogForm({
    initial: userValues(user),
    reload: user && (async () => userValues(await fetchUser(user.id))),
    send: (values, attempt) => {
      const body = { ...values, password: values.password || undefined };
      return bodyOf(
        user
          ? api.PUT('/api/users/{id}', { params: { ...attempt, path: { id: user.id } }, body })
          : api.POST('/api/users', { params: attempt, body }),
      );
    },
    notice: (saved) => t.common.saved(saved.fullName),
  });

  return (
    <DialogForm form={form}>
      <TextInput label={t.common.name} required data-autofocus autoComplete="off" {...form.field('fullName')} />
      <TextInput
        label={t.common.email}
        type="email"
        required
        readOnly={user !== undefined}
        variant={user ? 'filled' : 'default'}
        autoComplete="off"
        {...form.field('email')}
      />
      <NativeSelect
        label={t.users.role}
        description={t.roleRights[form.values.role]}
        data={optionsOf(t.roles)}
        {...form.field('role')}
      />
      <TextInput
        label={t.common.password}
        description={user ? t.users.passwordStays : t.users.passwordOptional}
        type="password"
        autoComplete="new-password"
        {...form.field('password')}
      />
      {user && (
        <Checkbox
          label={t.users.mayLogIn}
          checked={form.values.enabled}
          onChange={(event) => form.update({ enabled: event.currentTarget.checked })}
        />
      )}
    </DialogForm>
  );
}
