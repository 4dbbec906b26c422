import { queries } from '../api/client';

const UNUSED = { locations: false, lots: false, reservations: false, making: false, bills: false };

/** Which features of places the store uses, and whether it makes anything. The console shows nothing of the others. */
export function usePlaceUsage() {
  const { data = UNUSED } = queries.useQuery('get', '/api/stock/usage', {}, { staleTime: 10_000 });
  return { ...data, any: data.locations || data.lots || data.reservations };
}

export function useLocations(enabled = true) {
  return queries.useQuery('get', '/api/locations', {}, { enabled, staleTime: 10_000 });
}

/** The deleted ones too, which the history still names. */
export function useAllLocations() {
  return queries.useQuery('get', '/api/locations', { params: { query: { withDeleted: true } } }, { staleTime: 10_000 })
    .data;
}

/** A location's path, unless the store has never had a second one. */
export function useLocationPath() {
  const all = useAllLocations();
  return (id: string | null | undefined) => (all?.[1] ? all.find((location) => location.id === id)?.path : undefined);
}
