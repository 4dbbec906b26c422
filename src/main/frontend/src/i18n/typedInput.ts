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
  return day.isValid() && day.year() >= 1900 ? day.format(ISO_DAY) : null;
}

/** Whether it has the mark that groups thousands in this language, and decimals in others, with nothing to settle which is meant. */
export function isAmbiguous(typed: string, locale: string): boolean {
  const group = new Intl.NumberFormat(locale).formatToParts(1234567).find((part) => part.type === 'group')?.value;
  return (
    new RegExp(`^[-+]?\\d*[${group ?? ''}]\\d+$`).test(typed.trim()) && !Number.isNaN(Number(readNumber(typed, locale)))
  );
}

/** How days are written there, such as DD.MM.YYYY. */
export function dayPatternOf(locale: string): string {
  const letters: Partial<Record<string, string>> = { day: 'DD', month: 'MM', year: 'YYYY' };
  return new Intl.DateTimeFormat(locale, { day: '2-digit', month: '2-digit', year: 'numeric' })
    .formatToParts()
    .map(({ type, value }) => letters[type] ?? value)
    .join('');
}
