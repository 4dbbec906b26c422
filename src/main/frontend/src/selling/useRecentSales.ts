import { queries } from '../api/client';
import { type Schemas } from '../api/types';

const NONE = { priced: false, customers: [] };

/** Whether the store gives its sales prices, and the customers' names in use. */
export function useRecentSales(): Schemas['SalesInUse'] {
  return queries.useQuery('get', '/api/recent-sales', {}, { staleTime: 10_000 }).data ?? NONE;
}
