import { Button, Group } from '@mantine/core';
import { use, type MouseEvent, type ReactNode } from 'react';
import { useTexts } from '../i18n/language';
import { DialogContext } from './dialog';
import { Form, type FormState } from './Form';

interface Props {
  form: FormState;
  submitLabel?: string;
  destructive?: boolean;
  /** Holds the form back, for as long as what it would do is not shown yet. */
  waiting?: boolean;
  children: ReactNode;
}

// Leaving a field can add its error, which would move the button away between press and release.
const keepFocus = (event: MouseEvent) => event.preventDefault();

export function DialogForm({ form, submitLabel, destructive, waiting, children }: Props) {
  const t = useTexts();
  const dialog = use(DialogContext);
  return (
    <Form form={form}>
      {children}
      <Group justify="flex-end" gap="sm" mt="xs" onMouseDown={keepFocus}>
        <Button variant="default" onClick={dialog?.dismiss}>
          {destructive ? t.common.keep : t.common.cancel}
        </Button>
        <Button
          type="submit"
          color={destructive ? 'red' : undefined}
          loading={form.saving}
          disabled={waiting === true || form.conflicts.length > 0}
        >
          {submitLabel ?? t.common.save}
        </Button>
      </Group>
    </Form>
  );
}
