import dayjs from 'dayjs';
import customParseFormat from 'dayjs/plugin/customParseFormat';

dayjs.extend(customParseFormat);

export const ISO_DAY = 'YYYY-MM-DD';

/**
 * Respells a number as the API reads it: German `1.234,5` becomes `1234.5`. It stays text, so no digit is lost,
 * and what is no number in this language is passed on untouched for the server to judge.
 */
export function readNumber(typed: string, locale: string): string | null {
  const text = typed.trim();
  const parts = new Intl.NumberFormat(locale).formatToParts(1234567.8);
  const [group, decimal] = ['group', 'decimal'].map((type) => parts.find((part) => part.type === type)?.value);
  const spelling = new RegExp(`^([-+]?)([1-9]\\d{0,2}(?:[${group ?? ''}]\\d{3})+|\\d*)(?:[${decimal ?? ''}](\\d+))?$`);
  const [, sign, whole = '', fraction] = spelling.exec(text) ?? [];
  if (!whole && !fraction) {
    return text || null;
  }
  return `${sign === '-' ? '-' : ''}${whole.replace(/\D/g, '') || '0'}${fraction ? `.${fraction}` : ''}`;
}

/** A day in the language's pattern, with or without leading zeros, or in ISO 8601. */
export function readDay(typed: string, pattern: string): string | null {
  const padded = typed.trim().replace(/\b\d\b/g, '0$&');
  const day = dayjs(padded, [pattern, ISO_DAY], true);
  return day.isValid() ? day.format(ISO_DAY) : null;
}
