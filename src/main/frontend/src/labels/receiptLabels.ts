import { api, bodyOf } from '../api/client';
import type { Schemas } from '../api/types';

type Received = Schemas['ReceivedLine'];

/** A label for each lot or serial number that has come, and for each item without one. */
export function labelsOfReceipts(lines: Received[]) {
  const itemIds = [
    ...new Set(lines.filter((line) => line.allocations.every(({ lot }) => !lot)).map(({ itemId }) => itemId)),
  ];
  const lots = new Map(
    lines.flatMap(({ itemId, allocations }) =>
      allocations.flatMap(({ lot }) => (lot ? [[`${itemId} ${lot}`, { itemId, lot }] as const] : [])),
    ),
  );
  return {
    count: itemIds.length + lots.size,
    records: async () => {
      const found = await Promise.all(
        [...lots.values()].map((query) => bodyOf(api.GET('/api/lots', { params: { query } }))),
      );
      return { itemIds, lotIds: found.flatMap(({ content }) => content.slice(0, 1).map(({ id }) => id)) };
    },
  };
}
