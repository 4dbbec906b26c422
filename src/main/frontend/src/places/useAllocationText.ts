import type { Entry } from '../api/types';
import { useFormats } from '../i18n/useFormats';
import { useLocationPath } from './placeQueries';

const SHOWN = 4;

/** Where an entry's stock was taken or put. It is empty in a store without locations and lots. */
export function useAllocationText() {
  const format = useFormats();
  const pathOf = useLocationPath();
  return ({ allocations, unit }: Entry) =>
    allocations
      .slice(0, SHOWN)
      .map(({ locationId, lot, change }) => ({ change, place: [pathOf(locationId), lot].filter(Boolean).join(', ') }))
      .filter(({ place }) => place)
      .map(({ change, place }) => (allocations.length > 1 ? `${place}: ${format.change(change, unit)}` : place))
      .concat(allocations.length > SHOWN ? ['…'] : [])
      .join('; ');
}
