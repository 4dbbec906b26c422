type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

interface Burst {
  text: string;
  endedAt: number;
  target: EventTarget | null;
  valueBefore?: string;
}

export interface Scan {
  code: string;
  /** A form was being filled in, so the screen must stay. */
  inForm: boolean;
}

// People type into fields too, so there only speed tells a scanner. Nobody types at a button before pressing it.
const IN_FIELD = { longestGap: 50, shortest: 3 };
const ELSEWHERE = { longestGap: 500, shortest: 1 };

const isField = (target: EventTarget | null): target is Field =>
  target instanceof HTMLSelectElement ||
  target instanceof HTMLTextAreaElement ||
  (target instanceof HTMLInputElement && !['checkbox', 'radio', 'file'].includes(target.type));

/** Whether a code could be what belongs there: a name, a reference or a barcode, but no choice, number or day. */
const takesCodes = (field: Field) =>
  !('noCode' in field.dataset) &&
  ('code' in field.dataset ||
    (!(field instanceof HTMLSelectElement) &&
      !['numeric', 'decimal'].includes(field.inputMode) &&
      !('day' in field.dataset)));

/** GS1 codes have a separator, which a scanner types as Ctrl+]. */
function characterOf({ key, code, ctrlKey, altKey, metaKey, repeat }: KeyboardEvent) {
  if (ctrlKey && !altKey) {
    return key === ']' || code === 'BracketRight' ? '\u001d' : undefined;
  }
  return key.length === 1 && !metaKey && !repeat ? key : undefined;
}

function restore(field: Field, value: string) {
  // React notices a change only if its own setter was passed by.
  Reflect.set(Object.getPrototypeOf(field) as object, 'value', value, field);
  field.dispatchEvent(new Event(field instanceof HTMLSelectElement ? 'change' : 'input', { bubbles: true }));
}

/** Keeps a scanner's keys from pressing, choosing or sending anything, and reports its code. Answers with the way to stop. */
export function watchScans(onScan: (scan: Scan) => void): () => void {
  let burst: Burst | undefined;

  function finish(event: KeyboardEvent, { text, target, valueBefore = '' }: Burst) {
    const inForm = document.querySelector('[role="dialog"]') !== null || (isField(target) && target.form !== null);
    const wanted = isField(target) && takesCodes(target);
    if (wanted && (!inForm || target instanceof HTMLTextAreaElement)) {
      // A search field knows what to do with a code, and in a note Enter only ends the line.
      return;
    }
    event.preventDefault();
    event.stopPropagation();
    if (!wanted) {
      if (isField(target)) {
        restore(target, valueBefore);
      }
      onScan({ code: text, inForm });
    }
  }

  function onKey(event: KeyboardEvent) {
    const { key, target, timeStamp } = event;
    const character = characterOf(event);
    const pace = isField(target) ? IN_FIELD : ELSEWHERE;
    const running = burst?.target === target && timeStamp - burst.endedAt <= pace.longestGap ? burst : undefined;

    if (key === 'Enter') {
      burst = undefined;
      if (running && running.text.trim().length >= pace.shortest) {
        finish(event, running);
      }
    } else if (character !== undefined) {
      if (key === ' ' && running?.text.trim() && !(isField(target) && takesCodes(target))) {
        // It would press a button or open a list.
        event.preventDefault();
      }
      const valueBefore = running ? running.valueBefore : isField(target) ? target.value : undefined;
      burst = { text: (running?.text ?? '') + character, endedAt: timeStamp, target, valueBefore };
    }
  }

  window.addEventListener('keydown', onKey, true);
  return () => window.removeEventListener('keydown', onKey, true);
}
