import { api, bodyOf } from '../api/client';
import type { StockRow } from '../api/types';
import { placesOf } from './counting';
import type { ScanList, Task } from './list';

import { useQueries } from '@tanstack/react-query';

async function rowsOf(filter: { itemId?: string; locationId?: string }) {
  const rows: StockRow[] = [];
  for (let page = 0, pages = 1; page < pages; page++) {
    const found = await bodyOf(api.GET('/api/stock', { params: { query: { ...filter, page, size: 1000 } } }));
    rows.push(...found.content);
    pages = found.totalPages;
  }
  // A count is of a location alone, without those below it.
  return rows.filter(({ locationId }) => !filter.locationId || locationId === filter.locationId);
}

/** What the books say of the places and the items that are being counted. */
export function useBookStock(task: Task, list: ScanList) {
  const unplaced = [...new Set(list.lines.filter(({ place }) => !place).map(({ itemId }) => itemId))].sort();
  const filters = [...placesOf(list).map((locationId) => ({ locationId })), ...unplaced.map((itemId) => ({ itemId }))];
  const results = useQueries({
    queries: (task === 'count' ? filters : []).map((filter) => ({
      queryKey: ['book stock', filter],
      queryFn: () => rowsOf(filter),
      gcTime: 0,
    })),
  });
  const rows = new Map(
    results.flatMap(({ data = [] }) => data).map((row) => [`${row.itemId} ${row.locationId} ${row.lotId ?? ''}`, row]),
  );
  return {
    rows: [...rows.values()],
    known: results.every(({ data }) => data),
    error: results.find(({ data, error }) => !data && error)?.error,
  };
}
