import { createContext, use, useEffect, type ReactNode } from 'react';
import { kindOf } from '../errors/kinds';
import { notify } from '../ui/notify';
import { useServerForm, type FormOptions } from './useServerForm';

export const DialogContext = createContext<{
  close: () => void;
  dismiss: () => void;
  setEdited: (edited: boolean) => void;
} | null>(null);

interface Options<Values, Result> extends Omit<FormOptions<Values, Result>, 'onSaved'> {
  /** What to tell the user once it is saved. */
  notice: (result: Result) => ReactNode;
  onSaved?: (result: Result) => unknown;
}

/** A form that closes its dialog, with a notice, once the server has taken it. */
export function useDialogForm<Values extends object, Result>({ notice, onSaved, ...rest }: Options<Values, Result>) {
  const dialog = use(DialogContext);
  const form = useServerForm({
    dryRun: true,
    ...rest,
    onSaved: (result) => {
      dialog?.close();
      notify(notice(result));
      onSaved?.(result);
    },
  });
  const setEdited = dialog?.setEdited;
  useEffect(() => setEdited?.(form.edited), [setEdited, form.edited]);
  // The login that an ended session asks for says all there is to say.
  return kindOf(form.failure) === 'unauthenticated' ? { ...form, failure: undefined } : form;
}
