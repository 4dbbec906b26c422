import type { StockRow } from '../../api/types';
import { en } from '../../i18n/en';
import { formatsFor } from '../../i18n/formats';
import { applyScan } from '../applyScan';
import type { Books, Setting, Signal } from '../books';
import { type Elements, emptyList, type Found, type Match, type Scan, type ScanList, type Task } from '../list';

// A small store, and what the server would answer for its codes.

const ITEMS = { Glue: 'NONE', Yeast: 'LOT', Drill: 'SERIAL' } as const;
export type Name = keyof typeof ITEMS;
export type Step = Omit<Scan, 'id'> & { found: Found };

const row = (
  itemId: Name,
  locationId: string,
  quantity: number,
  lot: string | null = null,
  more: Partial<StockRow> = {},
) =>
  ({
    itemId,
    itemName: itemId,
    locationId,
    locationPath: locationId,
    quantity,
    lot,
    lotId: lot,
    expired: false,
    blocked: false,
    ...more,
  }) as StockRow;

const rows = [
  row('Glue', 'Shelf 1', 8),
  row('Glue', 'Shelf 2', 3),
  row('Glue', 'Quarantine', 5, null, { blocked: true }),
  row('Yeast', 'Shelf 1', 2, 'OLD-1', { expired: true, expiresOn: '2026-01-31' }),
  row('Yeast', 'Shelf 1', 4, 'L-77', { expiresOn: '2027-01-31' }),
  row('Yeast', 'Shelf 2', 2, 'BAD-1', { blocked: true }),
  row('Drill', 'Shelf 1', 1, 'SN-1'),
  row('Drill', 'Shelf 1', 1, 'SN-2'),
  row('Drill', 'Shelf 2', 1, 'SN-3'),
];

const outstanding = (itemId: Name, quantity: number) => ({ itemId, itemName: itemId, outstanding: quantity });

export const BOOKS: Books = {
  today: '2026-06-01',
  items: {
    Glue: { decimals: 0, reserved: 2 },
    Yeast: { decimals: 0, reserved: 0 },
    Drill: { decimals: 0, reserved: 0 },
  },
  rows,
  lots: rows.flatMap(({ itemId, lot, expiresOn, blocked }) => (lot ? [{ itemId, lot, expiresOn, blocked }] : [])),
  locations: [
    { id: 'Cellar', heldBack: false },
    { id: 'Shelf 1', parentId: 'Cellar', heldBack: false },
    { id: 'Shelf 2', parentId: 'Cellar', heldBack: false },
    { id: 'Shop', heldBack: false },
    { id: 'Quarantine', heldBack: true },
  ],
  orders: {
    'PO-1': { name: 'PO-1', state: 'open', lines: [outstanding('Glue', 2), outstanding('Drill', 4)] },
    'PO-2': { name: 'PO-2', state: 'draft', lines: [] },
    'PO-3': { name: 'PO-3', state: 'delivered', lines: [] },
  },
};

export const settingOf = (task: Task): Setting => ({ task, books: BOOKS, t: en.scan, format });
const format = formatsFor('en-GB', { currency: 'EUR', timeZone: 'UTC' });

const found = (code: string, match: Match, more?: Partial<Found>): Step => ({
  code,
  found: { matches: [match], ...more },
});

export const item = (name: Name, said: Partial<Match> = {}, more?: Partial<Found>) =>
  found(name, { kind: 'ITEM', id: name, name, tracking: ITEMS[name], ...said }, more);
export const label = (path: string) => found(path, { kind: 'LOCATION', id: path, name: path });
export const order = (name: string, kind: Match['kind'] = 'ORDER') => found(name, { kind, id: name, name });
export const unknown = (code: string, more?: Partial<Found>): Step => ({ code, found: { matches: [], ...more } });
export const secondBar = (said: Partial<Elements>) => unknown(']C1…', { elements: { measures: {}, ...said } });

/** The server knows it only if the books do. */
export function lot(name: string): Step {
  const known = rows.find((each) => each.lot === name);
  const tracking = known && ITEMS[known.itemId as Name];
  return known
    ? found(name, {
        kind: 'LOT',
        id: name,
        name,
        itemId: known.itemId,
        itemName: known.itemId,
        tracking,
        lot: name,
        serial: tracking === 'SERIAL' ? name : null,
        expiresOn: known.expiresOn,
      })
    : unknown(name);
}

export function scanned(task: Task, ...steps: Step[]): { list: ScanList; signals: Signal[] } {
  let list = emptyList(task);
  const signals = steps.map((step, index) => {
    const outcome = applyScan(list, { ...step, id: String(index) }, settingOf(task));
    list = outcome.list;
    return outcome.signal;
  });
  return { list, signals };
}
