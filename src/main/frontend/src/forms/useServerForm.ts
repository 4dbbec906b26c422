import { useMutation } from '@tanstack/react-query';
import { useId, useRef, useState, type ChangeEvent } from 'react';
import { onlyOnce, type Attempt } from '../api/attempt';
import { refreshScreen } from '../api/queryClient';
import { kindOf } from '../errors/kinds';
import { keepEdits } from './keepEdits';
import { useFieldErrors } from './useFieldErrors';

export interface FormOptions<Values, Result> {
  initial: Values;
  send: (values: Values, attempt: Attempt) => Promise<Result>;
  onSaved: (result: Result) => void;
  /** Whether the route has a dry run, which then checks each field as it is left. */
  dryRun?: boolean;
  /** The field to mark for a path in `fieldErrors`, where the two differ. */
  fieldOf?: (path: string, values: Values) => string;
  /** Reads the record anew after a stale version. */
  reload?: () => Promise<Values>;
}

export type ServerForm<Values extends object = object> = ReturnType<typeof useServerForm<Values, unknown>>;

type TextKey<Values> = { [Key in keyof Values]: Values[Key] extends string ? Key : never }[keyof Values] & string;
type Change = ChangeEvent<{ value: string }> | string | null;

/** A form that knows no rules. It sends what was typed, and shows what the server says of it. */
export function useServerForm<Values extends object, Result>(options: FormOptions<Values, Result>) {
  const { initial, send, onSaved, dryRun, fieldOf = (path: string) => path, reload } = options;
  const formId = useId();
  const [original, setOriginal] = useState(initial);
  const [values, setValues] = useState(initial);
  // One key for the form's whole life: a double click, or a retry after a lost answer, books once.
  const [attempt] = useState(onlyOnce);
  const inFlight = useRef(false);
  const inputId = (name: string) => `${formId}-${name}`;
  const errors = useFieldErrors(inputId, (path) => fieldOf(path, values));

  const saving = useMutation({
    mutationFn: () => send(values, attempt),
    onMutate: errors.clear,
    onSettled: () => {
      inFlight.current = false;
    },
    onSuccess: (result) => {
      onSaved(result);
      refreshScreen();
    },
    onError: (error) => {
      errors.showAll(error);
      if (kindOf(error) === 'missing') {
        refreshScreen();
      }
    },
  });

  const reloading = useMutation({
    mutationFn: async () => (await reload?.()) ?? original,
    onMutate: errors.clear,
    onError: errors.showAll,
    onSuccess: (fresh) => {
      setValues((typed) => keepEdits(original, typed, fresh));
      setOriginal(fresh);
    },
  });

  const update = (changes: Partial<Values>) => setValues((current) => ({ ...current, ...changes }));

  /** The props of an input whose value lies deeper than the top level, such as in an order's line. */
  const bind = (name: string, value: string, store: (value: string) => void) => ({
    id: inputId(name),
    name,
    value,
    error: errors.of(name),
    onChange: (change: Change) => {
      store(typeof change === 'string' ? change : (change?.currentTarget.value ?? ''));
      errors.dismiss(name);
    },
    onBlur: () => {
      if (dryRun && !inFlight.current) {
        void errors.check(name, (rehearsal) => send(values, rehearsal));
      }
    },
  });

  return {
    values,
    update,
    edited: JSON.stringify(values) !== JSON.stringify(original),
    bind,
    field: (name: TextKey<Values>) =>
      bind(name, values[name] as string, (value) => update({ [name]: value } as Partial<Values>)),
    clearErrors: errors.clear,
    /** The last failure, unless the marked fields say all there is to say. */
    failure: errors.unplaced,
    saving: saving.isPending,
    reloaded: reloading.isSuccess,
    submit: () => {
      if (!inFlight.current) {
        inFlight.current = true;
        reloading.reset();
        saving.mutate();
      }
    },
    reload: reload && (() => reloading.mutate()),
  };
}
