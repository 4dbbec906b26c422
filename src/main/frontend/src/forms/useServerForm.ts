import { useMutation } from '@tanstack/react-query';
import { useId, useRef, useState, type ChangeEvent } from 'react';
import { DRY_RUN, onlyOnce, type Attempt } from '../api/attempt';
import { refreshScreen } from '../api/queryClient';
import type { Warning } from '../api/types';
import { kindOf } from '../errors/kinds';
import { heeding, warningsOf } from '../errors/warnings';
import { withWarnings } from './below';
import { conflictsIn, keepEdits, settled, type Conflict } from './keepEdits';
import { useFieldErrors } from './useFieldErrors';
import { useWarnings } from './useWarnings';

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

  const warnings = useWarnings(inputId, (path) => fieldOf(path, values));
  const [conflicts, setConflicts] = useState<Conflict[]>([]);
  const sendHeeding = (params: Attempt, accepted: Warning[]) =>
    heeding((asking) => send(values, asking), params, accepted);
  const clear = () => {
    errors.clear();
    warnings.dismiss();
  };

  const saving = useMutation({
    mutationFn: (accepted: Warning[]) => sendHeeding(attempt, accepted),
    onMutate: clear,
    onSettled: () => {
      inFlight.current = false;
    },
    onSuccess: (result) => {
      onSaved(result);
      refreshScreen();
    },
    onError: (error) => {
      if (warningsOf(error).length > 0) {
        warnings.show(warningsOf(error));
        return;
      }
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
      setConflicts(conflictsIn(original, values, fresh));
      setOriginal(fresh);
    },
  });

  const update = (changes: Partial<Values>) => setValues((current) => ({ ...current, ...changes }));

  function save(accepted: Warning[]) {
    if (!inFlight.current && conflicts.length === 0) {
      inFlight.current = true;
      reloading.reset();
      saving.mutate(accepted);
    }
  }

  function accept(more: Warning[]) {
    const all = warnings.accept(more);
    if (all) {
      save(all);
    }
  }

  /** The props of an input whose value lies deeper than the top level, such as in an order's line. */
  const bind = (name: string, value: string, store: (value: string) => void) => ({
    id: inputId(name),
    name,
    value,
    error: errors.of(name),
    ...withWarnings(warnings.at(name), accept),
    onChange: (change: Change) => {
      store(typeof change === 'string' ? change : (change?.currentTarget.value ?? ''));
      errors.dismiss(name);
      warnings.dismiss(name);
    },
    onBlur: () => {
      if (dryRun && !inFlight.current) {
        void errors.check(name, (rehearsal) => sendHeeding(rehearsal, warnings.accepted), warnings.show);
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
    errorOf: errors.of,
    clearErrors: clear,
    /** Those that are about no input. */
    warnings: warnings.at(),
    accept,
    conflicts,
    settle: (conflict: Conflict, value: unknown) => {
      setValues((current) => settled(current, conflict, value));
      setConflicts(conflicts.filter((other) => other !== conflict));
    },
    rehearse: () => send(values, DRY_RUN),
    /** The last failure, unless the marked fields say all there is to say. */
    failure: errors.unplaced,
    saving: saving.isPending,
    reloaded: reloading.isSuccess,
    submit: () => save(warnings.accepted),
    reload: reload && (() => reloading.mutate()),
  };
}
