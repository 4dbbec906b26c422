import { Button, TextInput } from '@mantine/core';
import { api, bodyOf } from '../api/client';
import { PROFILE_KEY, queryClient } from '../api/queryClient';
import { Form } from '../forms/Form';
import { useServerForm } from '../forms/useServerForm';
import { useTexts } from '../i18n/language';
import { loginMark } from './useProfile';

export function LoginForm() {
  const t = useTexts();
  const form = useServerForm({
    initial: { email: '', password: '' },
    send: (body) => bodyOf(api.POST('/api/auth/login', { body })),
    onSaved: (profile) => {
      loginMark.set('true');
      // What is cached may be another user's.
      queryClient.removeQueries({ type: 'inactive' });
      void queryClient.cancelQueries({ queryKey: PROFILE_KEY });
      queryClient.setQueryData(PROFILE_KEY, profile);
    },
  });

  return (
    <Form form={form}>
      <TextInput
        label={t.common.email}
        type="email"
        autoComplete="username"
        autoFocus
        data-autofocus
        {...form.field('email')}
      />
      <TextInput
        label={t.common.password}
        type="password"
        autoComplete="current-password"
        {...form.field('password')}
      />
      <Button type="submit" loading={form.saving} mt="xs">
        {t.login.title}
      </Button>
    </Form>
  );
}
