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
  /** The one that had the focus, and has its former value again. */
  field?: Field;
}

// People type into fields too, so there only speed tells a scanner. Nobody types at a button before pressing it.
const IN_FIELD = { longestGap: 50, shortest: 2 };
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

/** A list in which letters choose nothing, so that even the shortest code leaves it alone. */
const isMute = (target: EventTarget | null) => target instanceof HTMLSelectElement && 'noCode' in target.dataset;

/** Some scanners type a character as its number, with Alt held down: Alt+029 is the separator. */
function altDigitOf({ key, code, altKey, ctrlKey }: KeyboardEvent) {
  return altKey && !ctrlKey ? (/^Numpad(\d)$/.exec(code) ?? /^(\d)$/.exec(key))?.[1] : undefined;
}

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
  let altNumber = '';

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
      onScan({ code: text, inForm, field: isField(target) ? target : undefined });
    }
  }

  function runningAt({ target, timeStamp }: KeyboardEvent) {
    const pace = isField(target) && !isMute(target) ? IN_FIELD : ELSEWHERE;
    const running = burst?.target === target && timeStamp - burst.endedAt <= pace.longestGap ? burst : undefined;
    const text = running?.text.trim() ?? '';
    // A quick hand gets two digits out as fast as a scanner.
    return { running, isCode: text.length >= pace.shortest && !(pace === IN_FIELD && /^\d\d$/.test(text)) };
  }

  function append(event: KeyboardEvent, text: string) {
    const { target, timeStamp } = event;
    const { running } = runningAt(event);
    const valueBefore = running ? running.valueBefore : isField(target) ? target.value : undefined;
    burst = { text: (running?.text ?? '') + text, endedAt: timeStamp, target, valueBefore };
  }

  function onKey(event: KeyboardEvent) {
    const { key, target } = event;
    const digit = altDigitOf(event);
    if (digit !== undefined) {
      altNumber += digit;
      append(event, '');
      return;
    }
    if (altNumber) {
      append(event, Number(altNumber) < 128 ? String.fromCharCode(Number(altNumber)) : '');
      altNumber = '';
    }
    const character = characterOf(event);
    const { running, isCode } = runningAt(event);
    if (key === 'Enter') {
      burst = undefined;
      if (running && isCode) {
        finish(event, running);
      }
    } else if (character !== undefined) {
      const midway =
        Boolean(running?.text.trim()) &&
        !(isField(target) && (takesCodes(target) || target.matches('[data-no-code]:not(select)')));
      if (key === ' ' ? midway : isMute(target)) {
        // It would press a button, open a list or choose from one.
        event.preventDefault();
      }
      append(event, character);
    }
  }

  window.addEventListener('keydown', onKey, true);
  return () => window.removeEventListener('keydown', onKey, true);
}
