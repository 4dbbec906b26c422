import { useEffect, useRef, useState } from 'react';
import { DRY_RUN, type Attempt } from '../api/attempt';
import { reactToFailure } from '../api/queryClient';
import type { Warning } from '../api/types';
import { fieldErrorsOf } from '../errors/ApiError';
import { kindOf } from '../errors/kinds';
import { warningsOf } from '../errors/warnings';
import { onLanguageChange } from '../i18n/language';

type Messages = Partial<Record<string, string>>;

/** Puts the server's `fieldErrors` on a form's inputs. */
export function useFieldErrors(inputId: (name: string) => string, fieldOf: (path: string) => string) {
  const [messages, setMessages] = useState<Messages>({});
  const [unplaced, setUnplaced] = useState<unknown>();
  const visited = useRef(new Set<string>());
  // Answers can overtake each other. Only the one to the latest question counts.
  const latestCheck = useRef(0);

  // The server's messages cannot be translated here, so they leave with their language.
  useEffect(
    () =>
      onLanguageChange(() => {
        setMessages({});
        setUnplaced(undefined);
      }),
    [],
  );

  const faultsIn = (error: unknown) =>
    Object.entries(fieldErrorsOf(error)).map(([path, message]) => [fieldOf(path), message] as const);

  /** Asks by dry run, and marks only the fields that the user has been to. `onWarnings` hears of the rest of the answer. */
  async function check(
    name: string,
    send: (attempt: Attempt) => Promise<unknown>,
    onWarnings: (warnings: Warning[], visited: (name: string) => boolean) => void,
  ) {
    visited.current.add(name);
    const thisCheck = ++latestCheck.current;
    let refusal: unknown;
    try {
      await send(DRY_RUN);
    } catch (error) {
      reactToFailure(error);
      if (kindOf(error) !== 'refused') {
        return;
      }
      refusal = error;
    }
    if (thisCheck === latestCheck.current) {
      setMessages(Object.fromEntries(faultsIn(refusal).filter(([field]) => visited.current.has(field))));
      onWarnings(warningsOf(refusal), (field) => visited.current.has(field));
    }
  }

  function showAll(error: unknown) {
    const faults = kindOf(error) === 'stale' ? [] : faultsIn(error);
    const inputs = faults.map(([name]) => document.getElementById(inputId(name)));
    faults.forEach(([name]) => visited.current.add(name));
    setMessages(Object.fromEntries(faults));
    setUnplaced(inputs.length > 0 && inputs.every(Boolean) ? undefined : error);
    const inReadingOrder = Array.from(document.querySelectorAll<HTMLElement>('input, select, textarea'));
    inReadingOrder.find((input) => inputs.includes(input))?.focus();
  }

  return {
    of: (name: string) => messages[name],
    unplaced,
    check,
    showAll,
    dismiss: (name: string) => setMessages((current) => ({ ...current, [name]: undefined })),
    clear: () => {
      latestCheck.current++;
      setMessages({});
      setUnplaced(undefined);
    },
  };
}
