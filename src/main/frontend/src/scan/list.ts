import type { Item, Schemas, Warning } from '../api/types';
import { typedNumber } from '../forms/request';
import { currentLanguage } from '../i18n/language';
import type { LotValues } from '../places/placeValues';
import type { Confirmation } from './confirmation';

export const TASKS = ['out', 'in', 'move', 'count', 'receive'] as const;
export type Task = (typeof TASKS)[number];
export type Match = Schemas['Match'];

export interface Place {
  id: string;
  path: string;
}

/** What is to be booked of one item, in one place and lot. The quantity is as the user would type it. */
export interface Line extends LotValues {
  id: string;
  itemId: string;
  name: string;
  unit?: string | null;
  tracking: Item['tracking'];
  quantity: string;
  place?: Place;
  /** Why the server has refused it. */
  refusal?: string;
}

/** A scan that has made no line: it is unknown, has several meanings, or does not fit the task. */
export interface Stray {
  id: string;
  code: string;
  barcode?: string | null;
  matches: Match[];
}

/** All of one task's work, in a form that can be stored. */
export interface ScanList {
  /** Scans that have yet to be looked up, oldest first. */
  waiting: { id: string; code: string }[];
  /** The last one scanned comes first. */
  lines: Line[];
  strays: Stray[];
  reason: string;
  reference: string;
  place?: Place;
  target?: Place;
  orderId?: string;
  overDelivery: boolean;
  /** What a count is to leave as it is, although it was not scanned. */
  spared: string[];
  /** A confirmation whose outcome is unknown. Until that is known, only this very request may be sent. */
  sent?: Confirmation;
  /** Those that have stopped the booking, and those that the user has accepted. */
  warnings?: Warning[];
  accepted?: Warning[];
}

export function emptyList(task: Task, reason = task === 'in' ? 'PURCHASE' : 'SOLD'): ScanList {
  return { waiting: [], lines: [], strays: [], reason, reference: '', overDelivery: false, spared: [] };
}

export const bringsIn = (task: Task) => task === 'in' || task === 'receive' || task === 'count';

export const serialsOf = (line: Line) => line.serials.split('\n').filter((serial) => serial.trim());

/** As the API reads it. Serial numbers count themselves. */
export const quantityOf = (line: Line) =>
  serialsOf(line).length > 0 ? String(serialsOf(line).length) : typedNumber(line.quantity);

/** Without the dust of binary fractions. */
export const sum = (amounts: number[]) => Math.round(amounts.reduce((total, amount) => total + amount, 0) * 1e6) / 1e6;

export const total = (lines: Line[]) => sum(lines.map((line) => Number(quantityOf(line))));

export const withLine = (list: ScanList, id: string, changes: Partial<Line>): ScanList => ({
  ...list,
  lines: list.lines.map((line) => (line.id === id ? { ...line, ...changes, refusal: undefined } : line)),
});

/** The place is that of the following scans, and of earlier ones that had none. */
export const atPlace = (list: ScanList, place: Place | undefined): ScanList => ({
  ...list,
  place,
  lines: merged(list.lines.map((line) => ({ ...line, place: line.place ?? place }))),
});

export const spelt = (amount: number) =>
  new Intl.NumberFormat(currentLanguage(), { useGrouping: false, maximumFractionDigits: 6 }).format(amount);

/** Joins the lines of one item, place and lot. Two dates for one lot stay apart, for the server to refuse. */
export function merged(lines: Line[]): Line[] {
  const kept: Line[] = [];
  for (const line of lines) {
    const index = kept.findIndex((other) => isLike(other, line));
    const later = kept[index];
    if (later) {
      kept[index] = {
        ...line,
        quantity: spelt(total([line, later])),
        serials: [...serialsOf(line), ...serialsOf(later)].join('\n'),
        expiresOn: line.expiresOn || later.expiresOn,
        refusal: undefined,
      };
    } else {
      kept.push(line);
    }
  }
  return kept;
}

const isLike = (one: Line, other: Line) =>
  one.itemId === other.itemId &&
  one.place?.id === other.place?.id &&
  one.lot.toLowerCase() === other.lot.toLowerCase() &&
  (!one.expiresOn || !other.expiresOn || one.expiresOn === other.expiresOn) &&
  serialsOf(one).length > 0 === serialsOf(other).length > 0 &&
  Number.isFinite(total([one, other]));

/** A date belongs to a lot or a serial number, and only where stock comes in. */
export function placementOf(line: Line, inbound: boolean) {
  const serials = serialsOf(line);
  const named = line.lot.trim() !== '' || serials.length > 0;
  return {
    lot: line.lot.trim() || undefined,
    expiresOn: (inbound && named && line.expiresOn) || undefined,
    serials: serials.length > 0 ? serials : undefined,
  };
}
