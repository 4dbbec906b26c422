import { Text } from '@mantine/core';
import type { ComponentProps } from 'react';
import type { Attempt } from '../api/attempt';
import { useDialogForm } from './dialog';
import { DialogButton } from './DialogButton';
import { DialogForm } from './DialogForm';

interface Action<Result> {
  question: string;
  destructive?: boolean;
  send: (attempt: Attempt) => Promise<Result>;
  notice: (result: Result) => string;
  onDone?: (result: Result) => unknown;
}

type Props<Result> = Omit<ComponentProps<typeof DialogButton>, 'children'> & { action: Action<Result> };

/** A write that needs no input, only a yes. */
export function ConfirmButton<Result>({ action, ...button }: Props<Result>) {
  return (
    <DialogButton {...button}>
      <Confirmation label={button.label} action={action} />
    </DialogButton>
  );
}

function Confirmation<Result>({ label, action }: { label: string; action: Action<Result> }) {
  const form = useDialogForm({
    initial: {},
    send: (_, attempt) => action.send(attempt),
    notice: action.notice,
    onSaved: action.onDone,
  });
  return (
    <DialogForm form={form} submitLabel={label} destructive={action.destructive}>
      <Text size="sm" className="user-text">
        {action.question}
      </Text>
    </DialogForm>
  );
}
