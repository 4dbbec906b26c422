import { currentLanguage } from '../i18n/language';
import { readNumber } from '../i18n/typedInput';

/** A request with the API's field names, whose values may still be anything that was typed. */
type Unchecked<Body> = Body extends object ? { [Key in keyof Body]: Unchecked<Body[Key]> } : Body | string | null;

/** Judging the values is the server's job, so this is where the console stops vouching for their types. */
export function unchecked<Body>(body: Unchecked<Body>): Body {
  return body as Body;
}

export function typedNumber(text: string): string | null {
  return readNumber(text, currentLanguage());
}

/** Empty or 0, which leaves a line out. */
export const isNothing = (quantity: string) => /^\s*0*\s*$/.test(quantity);

/** Null for what is no number. */
export function numberIn(text: string): number | null {
  const spelt = typedNumber(text);
  return spelt !== null && /^-?\d+(\.\d+)?$/.test(spelt) ? Number(spelt) : null;
}
