import { useSession } from '../session/session';
import { periodsUntil } from './periods';

/** The range that charts and supplier figures cover: this month and the eleven before it. */
export function useTwelveMonths() {
  const { from, to } = periodsUntil(useSession().settings.today).twelveMonths;
  return { start: from, end: to };
}
