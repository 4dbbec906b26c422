import { Button, Group, TextInput } from '@mantine/core';
import { api } from '../api/client';
import { Form } from '../forms/Form';
import { useServerForm } from '../forms/useServerForm';
import { useTexts } from '../i18n/language';
import { notify } from '../ui/notify';

export function PasswordForm({ onChanged }: { onChanged: () => void }) {
  const t = useTexts();
  const form = useServerForm({
    initial: { currentPassword: '', newPassword: '', confirmPassword: '' },
    send: (body) => api.PUT('/api/me/password', { body }),
    onSaved: () => {
      notify(t.account.passwordChanged);
      onChanged();
    },
  });

  return (
    <Form form={form}>
      {(['currentPassword', 'newPassword', 'confirmPassword'] as const).map((name) => (
        <TextInput
          key={name}
          type="password"
          label={t.account[name]}
          autoComplete={name === 'currentPassword' ? 'current-password' : 'new-password'}
          {...form.field(name)}
        />
      ))}
      <Group justify="flex-end">
        <Button type="submit" loading={form.saving}>
          {t.account.changePassword}
        </Button>
      </Group>
    </Form>
  );
}
