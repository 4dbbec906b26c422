import { useQueries } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client';
import { queryClient } from '../api/queryClient';
import type { Order } from '../api/types';
import { kindOf } from '../errors/kinds';
import { fetchItem } from '../items/itemValues';
import { allPages } from '../lists/allPages';
import { fetchRecipe } from '../making/recipeQueries';
import { fetchOrder, isAwaited } from '../orders/orderValues';
import { fetchCustomerOrder, goodsOf, leftOf } from '../selling/orderLines';
import type { Books, Promised } from './books';
import { placesOf } from './counting';
import { bringsIn, type ScanList, type Task } from './list';

type Part = Partial<Omit<Books, 'today'>>;

const stockWith = (filter: { itemId?: string; locationId?: string }) =>
  allPages((paging) => bodyOf(api.GET('/api/stock', { params: { query: { ...filter, ...paging } } })));

async function ofItem(itemId: string): Promise<Part> {
  try {
    const [item, rows] = await Promise.all([fetchItem(itemId), stockWith({ itemId })]);
    return { items: { [itemId]: item }, rows };
  } catch (error) {
    if (kindOf(error) === 'missing') {
      return { items: { [itemId]: null } };
    }
    throw error;
  }
}

const stateOf = (order: Order): Promised['state'] =>
  isAwaited(order) ? 'open' : order.status === 'DRAFT' ? 'draft' : order.status === 'CANCELLED' ? 'ended' : 'delivered';

async function ofOrder(task: Task, id: string): Promise<Promised> {
  if (task === 'receive') {
    const order = await fetchOrder(id);
    return { name: order.number, state: stateOf(order), lines: order.lines };
  }
  const order = await fetchCustomerOrder(id);
  return {
    name: order.reference,
    state: order.status === 'OPEN' ? 'open' : 'ended',
    lines: goodsOf(order).map((line) => ({ ...line, outstanding: leftOf(line) })),
  };
}

/** A query for each thing that the list names, so that a scan reads only what is new. */
function queriesFor(task: Task, list: ScanList) {
  const parts = new Map<string, () => Promise<Part>>();
  const { orderId } = list;
  for (const { itemId, lot } of list.lines) {
    parts.set(itemId, () => ofItem(itemId));
    if (task === 'build') {
      parts.set(`recipe ${itemId}`, async () => ({
        buildable: { [itemId]: (await fetchRecipe(itemId))?.buildable ?? null },
      }));
    }
    if (bringsIn(task) && lot.trim()) {
      parts.set(`${itemId} ${lot}`, async () => ({
        lots: (await bodyOf(api.GET('/api/lots', { params: { query: { itemId, lot } } }))).content,
      }));
    }
  }
  for (const locationId of task === 'count' ? placesOf(list) : []) {
    parts.set(locationId, async () => ({ rows: await stockWith({ locationId }) }));
  }
  const places = [
    ...new Set([...placesOf(list), list.target?.id, ...list.lines.map((line) => line.target?.id)]),
  ].filter(Boolean);
  if (places.length > 0) {
    // A place that is new to the list may be new to the store.
    parts.set(`locations ${places.sort().join()}`, async () => ({
      locations: await bodyOf(api.GET('/api/locations')),
    }));
  }
  if (orderId) {
    parts.set(orderId, async () => ({ orders: { [orderId]: await ofOrder(task, orderId) } }));
  }
  return [...parts].map(([name, queryFn]) => ({ queryKey: ['books', name], queryFn, gcTime: 2000, staleTime: 2000 }));
}

function booksOf(parts: Part[], today: string): Books {
  const rows = parts.flatMap((part) => part.rows ?? []);
  return {
    today,
    items: Object.fromEntries(parts.flatMap((part) => Object.entries(part.items ?? {}))),
    orders: Object.fromEntries(parts.flatMap((part) => Object.entries(part.orders ?? {}))),
    rows: [...new Map(rows.map((row) => [[row.itemId, row.locationId, row.lotId].join(), row])).values()],
    buildable: Object.fromEntries(parts.flatMap((part) => Object.entries(part.buildable ?? {}))),
    lots: parts.flatMap((part) => part.lots ?? []),
    locations: parts.findLast((part) => part.locations)?.locations,
  };
}

/** Reads only what is not on the screen yet, or has been booked on since. */
export async function fetchBooks(task: Task, lists: ScanList[], today: string): Promise<Books> {
  const wanted = lists.flatMap((list) => queriesFor(task, list));
  return booksOf(await Promise.all(wanted.map((query) => queryClient.query({ ...query, staleTime: Infinity }))), today);
}

export function useBooks(task: Task, list: ScanList, today: string) {
  const results = useQueries({ queries: queriesFor(task, list) });
  return {
    books: booksOf(
      results.flatMap(({ data }) => data ?? []),
      today,
    ),
    known: results.every(({ data }) => data),
    error: results.find(({ data, error }) => !data && error)?.error,
  };
}
