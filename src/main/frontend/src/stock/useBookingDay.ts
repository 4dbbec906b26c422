import type { Attempt } from '../api/attempt';
import { useFormats } from '../i18n/useFormats';
import { useSession } from '../session/session';

/** The day to send for a typed one. Today means now, which changes nothing in the past. */
export function useBookingDay() {
  const { today } = useSession().settings;
  return (typed: string) => (typed === '' || typed === today ? null : typed);
}

/** A write's parameters, with leave to change the past if it is dated there. */
export function revaluingIf(dated: boolean, { query, header }: Attempt) {
  return { query: { ...query, revalue: dated || undefined }, header };
}

/** The store's day by the clock, since a page may stay open overnight. A count needs it, or one that agrees is forgotten. */
export function useToday() {
  const format = useFormats();
  return () => format.isoDay(new Date().toISOString());
}
