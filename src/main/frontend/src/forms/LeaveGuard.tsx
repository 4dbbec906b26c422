import { useEffect } from 'react';
import { NavigationType, useBlocker } from 'react-router';

let guarded = 0;

/** Whether a dialog holds something that was typed and is not saved. */
export const hasUnsavedInput = () => guarded > 0;

/** While it is there, the browser's Back calls `onLeave` instead, and closing the page asks first. */
export function LeaveGuard({ onLeave }: { onLeave: () => void }) {
  useBlocker(({ historyAction }) => {
    const goesBack = historyAction === NavigationType.Pop;
    if (goesBack) {
      onLeave();
    }
    return goesBack;
  });
  useEffect(() => {
    const ask = (event: BeforeUnloadEvent) => event.preventDefault();
    guarded++;
    window.addEventListener('beforeunload', ask);
    return () => {
      guarded--;
      window.removeEventListener('beforeunload', ask);
    };
  }, []);
  return null;
}
