import type { ReactNode } from 'react';
import type { Warning } from '../api/types';
import { WarningNotes } from '../errors/WarningNotes';

/** Mantine's way to put something under an input. The input keeps its place in the tree, and so its focus. */
export const below = (notes: ReactNode, inner?: (input: ReactNode) => ReactNode) => ({
  inputContainer: (input: ReactNode) => (
    <>
      {inner ? inner(input) : input}
      {notes}
    </>
  ),
});

export const withWarnings = (warnings: Warning[], onAccept: (accepted: Warning[]) => void) =>
  below(<WarningNotes warnings={warnings} onAccept={onAccept} />);
