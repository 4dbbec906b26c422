import type { Item, Location, Lot, StockRow } from '../api/types';
import type { Formats } from '../i18n/formats';
import type { Texts } from '../i18n/language';
import { isSame, type Line, lotsOf, sum, type Task } from './list';

/** An order or a reservation, which a list is to fulfil. */
export interface Promised {
  name: string;
  /** A `delivered` order takes more only as an over-delivery. */
  state: 'open' | 'delivered' | 'draft' | 'ended';
  lines: { itemId: string; itemName: string; unit?: string | null; outstanding: number }[];
}

/** What the store says of all that a list names. */
export interface Books {
  today: string;
  /** Null for a deleted item. */
  items: Partial<
    Record<
      string,
      (Pick<Item, 'decimals' | 'reserved' | 'homeLocationId'> & Partial<Pick<Item, 'kind' | 'available'>>) | null
    >
  >;
  /** How many of an item its parts allow. Null without a recipe. */
  buildable?: Partial<Record<string, number | null>>;
  rows: StockRow[];
  lots: Pick<Lot, 'itemId' | 'lot' | 'expiresOn' | 'blocked'>[];
  locations?: Pick<Location, 'id' | 'parentId' | 'heldBack'>[];
  orders: Partial<Record<string, Promised>>;
}

/** All that the rules of a list depend on, beside the list. */
export interface Setting {
  task: Task;
  books: Books;
  t: Texts['scan'];
  format: Pick<Formats, 'number' | 'quantity' | 'change' | 'day'>;
}

/** Good is understood, doubtful is guessed or unfinished, and bad is what Book would stop at. */
export const TONES = ['good', 'doubtful', 'bad'] as const;

export interface Signal {
  tone: (typeof TONES)[number];
  text: string;
}

export const good = (text = ''): Signal => ({ tone: 'good', text });
export const doubtful = (text: string): Signal => ({ tone: 'doubtful', text });
export const bad = (text: string): Signal => ({ tone: 'bad', text });

export const severity = (signal: Signal | undefined) => TONES.indexOf(signal?.tone ?? 'good');

export function joined(...parts: (Signal | false | undefined)[]): Signal {
  const signals = parts.filter((part) => part !== false && part !== undefined);
  return {
    tone: TONES[Math.max(0, ...signals.map(severity))] ?? 'bad',
    text: [...new Set(signals.flatMap(({ text }) => text.split(' · ')))].filter(Boolean).join(' · '),
  };
}

export const stockOf = (rows: StockRow[]) => sum(rows.map((row) => row.quantity));

/** Of its item, and of its lot or serial numbers if it names any, wherever they lie. */
export function rowsOf(line: Line, { rows }: Books) {
  const lots = lotsOf(line);
  return rows.filter(
    (row) => row.itemId === line.itemId && (lots.length === 0 || lots.some((lot) => isSame(row.lot, lot))),
  );
}

export const pathsOf = (rows: StockRow[]) => [...new Set(rows.map((row) => row.locationPath))].slice(0, 3).join(', ');
