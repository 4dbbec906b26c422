import type { FeedEvent } from '../api/types';
import { pathOf } from '../ui/RecordLink';

export interface Change {
  field: string;
  from?: unknown;
  to: unknown;
}

interface Data {
  name?: string;
  itemName?: string;
  itemId?: string;
  itemIds?: string[];
  changes?: Record<string, { from: unknown; to: unknown }>;
}

/** What the console shows of an event: its record, and the values that it has changed or reports. */
export function readEvent({ type, resourceId, data }: FeedEvent) {
  const [kind = '', verb = ''] = type.split('.');
  const { name, itemName, itemId, itemIds, changes, ...facts } = data as Data;
  const values: Change[] = changes
    ? Object.entries(changes).map(([field, { from, to }]) =>
        verb === 'created' ? { field, to } : verb === 'deleted' ? { field, to: from } : { field, from, to },
      )
    : Object.entries(facts)
        .filter(([, value]) => value !== null)
        .map(([field, to]) => ({ field, to }));
  return {
    kind,
    verb,
    name: name ?? itemName,
    values,
    isWhole: verb === 'created' || verb === 'deleted',
    path: verb === 'deleted' ? undefined : pageOfRecord(resourceId, itemId ?? itemIds?.[0]),
  };
}

const PAGES = {
  itm: 'items',
  sup: 'suppliers',
  ord: 'orders',
  bil: 'bills',
  res: 'sales',
  lot: 'places/lots',
  bld: 'making/builds',
} as const;

function pageOfRecord(id: string, itemId: string | undefined) {
  const list = Object.entries(PAGES).find(([prefix]) => id.startsWith(`${prefix}_`))?.[1];
  return list ? pathOf(list, id) : itemId && pathOf('items', itemId);
}
