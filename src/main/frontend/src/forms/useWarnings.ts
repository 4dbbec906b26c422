import { useState } from 'react';
import type { Warning } from '../api/types';
import { isAmong } from '../errors/warnings';

interface Shown {
  warning: Warning;
  /** The input that it stands at, if the form has that. */
  name?: string;
}

/** Puts the server's warnings on a form's inputs, and remembers which of them the user has accepted. */
export function useWarnings(inputId: (name: string) => string, fieldOf: (path: string) => string) {
  const [shown, setShown] = useState<Shown[]>([]);
  const [accepted, setAccepted] = useState<Warning[]>([]);
  const [holdSaving, setHoldSaving] = useState(false);

  /** With `only`, they are from a check on the way. Without, they have stopped the saving. */
  function show(warnings: Warning[], only?: (name: string) => boolean) {
    const open = warnings.filter((warning) => !isAmong(warning, accepted) && (only?.(fieldOf(warning.field)) ?? true));
    const inputs = open.map((warning) => document.getElementById(inputId(fieldOf(warning.field))));
    inputs.forEach((input) => input?.closest('details')?.setAttribute('open', ''));
    setShown(open.map((warning, index) => ({ warning, name: inputs[index] ? fieldOf(warning.field) : undefined })));
    setHoldSaving((held) => !only || (held && open.length > 0));
    if (!only) {
      requestAnimationFrame(() => document.querySelector('.warning-note')?.scrollIntoView({ block: 'center' }));
    }
  }

  /** Answers with all that are accepted, if the saving that they have stopped can now go on. */
  function accept(more: Warning[]) {
    const rest = shown.filter((each) => !isAmong(each.warning, more));
    setAccepted([...accepted, ...more]);
    setShown(rest);
    return holdSaving && rest.length === 0 ? [...accepted, ...more] : undefined;
  }

  return {
    accepted,
    show,
    accept,
    at: (name?: string) => shown.filter((each) => each.name === name).map(({ warning }) => warning),
    dismiss: (name?: string) => {
      setShown((current) =>
        current.filter((each) => name !== undefined && each.name !== undefined && each.name !== name),
      );
      setHoldSaving(false);
    },
  };
}
