import dayjs from 'dayjs';
import { ISO_DAY } from '../i18n/typedInput';

export interface Period {
  from: string;
  to: string;
}

const between = (from: dayjs.Dayjs, to: dayjs.Dayjs): Period => ({
  from: from.format(ISO_DAY),
  to: to.format(ISO_DAY),
});

/** The usual reporting periods, counted from the store's today rather than the browser's. */
export function periodsUntil(today: string) {
  const day = dayjs(today);
  const whole = (unit: 'month' | 'year') => {
    const previous = day.subtract(1, unit);
    return between(previous.startOf(unit), previous.endOf(unit));
  };
  return {
    thisMonth: between(day.startOf('month'), day),
    lastMonth: whole('month'),
    thisYear: between(day.startOf('year'), day),
    lastYear: whole('year'),
    twelveMonths: between(day.subtract(11, 'month').startOf('month'), day),
  };
}
