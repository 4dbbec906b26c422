import { queries } from '../api/client';

const UNUSED = { locations: false, lots: false, reservations: false };

/** Which features of places the store uses. The console shows nothing of the others. */
export function usePlaceUsage() {
  const { data = UNUSED } = queries.useQuery('get', '/api/stock/usage', {}, { staleTime: 10_000 });
  return { ...data, any: data.locations || data.lots || data.reservations };
}

export function useLocations(enabled = true) {
  return queries.useQuery('get', '/api/locations', {}, { enabled, staleTime: 10_000 });
}

/** A location's path, as long as there is more than one location and this one exists. */
export function useLocationPath() {
  const { data } = useLocations(usePlaceUsage().locations);
  return (id: string | null | undefined) => (data?.[1] ? data.find((location) => location.id === id)?.path : undefined);
}
