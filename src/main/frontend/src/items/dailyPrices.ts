import dayjs from 'dayjs';
import type { Schemas } from '../api/types';
import { ISO_DAY } from '../i18n/typedInput';

/** The API names only the days with a new price. Carried forward to each day, they give an axis that is true to time. */
export function dailyPrices(changes: Schemas['PricePoint'][], lastDay: string) {
  return changes.flatMap(({ timestamp, price }, index) => {
    const first = dayjs(timestamp);
    const next = changes[index + 1]?.timestamp ?? dayjs(lastDay).add(1, 'day');
    const length = Math.round(dayjs(next).diff(first, 'day', true));
    return Array.from({ length }, (_, offset) => ({ day: first.add(offset, 'day').format(ISO_DAY), price }));
  });
}
