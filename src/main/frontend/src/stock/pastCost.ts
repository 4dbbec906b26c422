import { api, bodyOf } from '../api/client';
import type { Item } from '../api/types';
import { ISO_DAY, readDay } from '../i18n/typedInput';

/** What one unit cost to buy on the day of a backdated receipt. Null where that is today's price, or no price applies. */
export function pastCostQuery({ id, version, price, pricePer }: Item, reason: string, day: string | null) {
  const asOf = day && (reason === 'PURCHASE' || reason === 'INITIAL_STOCK') ? readDay(day, ISO_DAY) : null;
  return {
    queryKey: ['past cost', id, version, asOf],
    staleTime: Infinity,
    queryFn: async () => {
      const past = asOf
        ? await bodyOf(api.GET('/api/inventory/{id}/past-price', { params: { path: { id }, query: { asOf } } }))
        : undefined;
      return past && price != null && Math.abs(past.unitCost * pricePer - price) > 1e-9 ? past.unitCost : null;
    },
  };
}
