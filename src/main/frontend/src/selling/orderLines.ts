import { api, bodyOf } from '../api/client';
import { type Reservation } from '../api/types';
import { sum } from '../scan/list';

export type OrderedLine = Reservation['lines'][number];

export const fetchCustomerOrder = (id: string) =>
  bodyOf(api.GET('/api/reservations/{id}', { params: { path: { id } } }));

export const leftOf = (line: OrderedLine) => sum([line.quantity, -line.fulfilled]);

/** Lines of one item, at whatever price, as one. */
export function byItem(lines: OrderedLine[]): OrderedLine[] {
  const items = new Map<string, OrderedLine>();
  for (const line of lines) {
    const known = items.get(line.itemId);
    const both = (name: 'quantity' | 'fulfilled' | 'ready' | 'short') => sum([line[name], known?.[name] ?? 0]);
    items.set(line.itemId, {
      ...line,
      quantity: both('quantity'),
      fulfilled: both('fulfilled'),
      ready: both('ready'),
      short: both('short'),
    });
  }
  return [...items.values()];
}

/** What a picker takes from the shelves: of a kit, its parts. */
export const goodsOf = (order: Reservation) =>
  byItem(order.lines.flatMap((line) => (line.parts.length > 0 ? line.parts : [line])));
