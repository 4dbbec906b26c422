import type { Attempt } from '../api/attempt';
import type { Item, Schemas, Warning } from '../api/types';
import { type LotValues, serialsIn } from '../places/placeValues';

export const TASKS = ['out', 'in', 'move', 'count', 'receive', 'handOver', 'build'] as const;
export type Task = (typeof TASKS)[number];
export type Match = Schemas['Match'];
export type Found = Schemas['ScanResult'];
export type Elements = Schemas['Gs1Elements'];

export interface Place {
  id: string;
  path: string;
}

/** What is to be booked of one item, in one place and lot. */
export interface Line extends LotValues {
  id: string;
  itemId: string;
  name: string;
  unit?: string | null;
  imageId?: string | null;
  /** Its unit, as GS1 elements spell it. */
  measure?: string | null;
  tracking: Item['tracking'];
  /** Null while what is `typed` is no number. */
  quantity: number | null;
  typed?: string;
  place?: Place;
  /** Where a move takes it. */
  target?: Place;
  /** It has the last label's place or target only until another label follows. */
  provisional?: boolean;
  /** Why the server has refused it. */
  refusal?: string;
}

export interface Scan {
  id: string;
  code: string;
  /** What it was scanned into: `reference`, or a line's id. */
  into?: string;
  /** What the user has said that it is. */
  meant?: 'lot' | 'reference';
  found?: Found;
}

/** A scan that has made no line. */
export interface Stray extends Scan {
  found: Found;
  why:
    | 'unknown'
    | 'problem'
    | 'several'
    | 'order'
    | 'reservation'
    | 'address'
    | 'doubtful'
    | 'notInStock'
    | 'withoutItem'
    | 'ofUnknown';
}

/** What the codes of one pack can say. A scan that repeats one of them is of the next pack. */
export type Part = 'item' | 'lot' | 'date' | 'amount';

/** Nothing can be added to it, but a further serial number may follow. */
export const WHOLE_PIECE: ScanList['pack'] = { quantity: 1, seen: ['item', 'lot'] };

/** The one request that books a list. `lineIds` says which line each of its elements stands for. */
export interface Confirmation {
  attempt: Attempt;
  body: object;
  lineIds: (string | undefined)[];
}

/** All of one task's work, in a form that can be stored. */
export interface ScanList {
  /** Scans that have yet to be looked up, oldest first. */
  waiting: Scan[];
  /** The last one scanned comes first. */
  lines: Line[];
  /** The pack that was scanned last, which is part of the first line. */
  pack?: { quantity: number; seen: Part[] };
  /** The stray that has the second half of a label whose item may come next. */
  halfId?: string;
  /** The last scan was of goods that made no line, so a second half that follows is theirs. */
  afterUnknown?: boolean;
  strays: Stray[];
  reason: string;
  reference: string;
  place?: Place;
  target?: Place;
  /** The last label came after its items, so the next one is expected to. */
  itemsFirst?: boolean;
  /** Of the order that is received, or the reservation that is handed over. */
  orderId?: string;
  overDelivery: boolean;
  /** A count of a location takes in those below it, for the items that are scanned. */
  withBelow: boolean;
  /** What a count is to leave as it is, although it was not scanned. */
  spared: string[];
  /** A confirmation whose outcome is unknown. Until that is known, only this very request may be sent. */
  sent?: Confirmation;
  /** Those that have stopped the booking, and those that the user has accepted. */
  warnings?: Warning[];
  accepted?: Warning[];
}

export function emptyList(task: Task, reason = task === 'in' ? 'PURCHASE' : 'SOLD'): ScanList {
  return {
    waiting: [],
    lines: [],
    strays: [],
    reason,
    reference: '',
    overDelivery: false,
    withBelow: true,
    spared: [],
  };
}

export const bringsIn = (task: Task) => task === 'in' || task === 'receive' || task === 'count' || task === 'build';
export const followsOrder = (task: Task) => task === 'receive' || task === 'handOver';
export const hasReference = (task: Task) => task === 'out' || task === 'in' || task === 'receive' || task === 'build';

/** Such stock must be fit, and not another's. */
export const sells = (task: Task, { reason }: ScanList) =>
  task === 'handOver' || (task === 'out' && ['SOLD', 'CONSUMED'].includes(reason));

export const isSame = (one: string | null | undefined, other: string) =>
  one?.trim().toLowerCase() === other.trim().toLowerCase();

export const serialsOf = (line: Line) => serialsIn(line.serials);

/** Its lot, or its serial numbers. */
export const lotsOf = (line: Line) => (line.lot.trim() ? [line.lot] : serialsOf(line));

/** Serial numbers count themselves. */
export const quantityOf = (line: Line) => serialsOf(line).length || (line.quantity ?? NaN);

/** Without the dust of binary fractions. */
export const sum = (amounts: number[]) => Math.round(amounts.reduce((total, amount) => total + amount, 0) * 1e6) / 1e6;

export const total = (lines: Line[]) => sum(lines.map(quantityOf));

export const withQuantity = (line: Line, quantity: number): Line => ({
  ...line,
  quantity,
  typed: undefined,
  refusal: undefined,
});

/** A quantity that somebody types is all of one pack, so a lot that is scanned next is no guess. */
export function withLine(list: ScanList, id: string, changes: Partial<Line>): ScanList {
  const { pack, lines } = list;
  return {
    ...list,
    pack: pack && lines[0]?.id === id && changes.quantity ? { ...pack, quantity: changes.quantity } : pack,
    lines: lines.map((line) => (line.id === id ? { ...line, ...changes, refusal: undefined } : line)),
  };
}

export const withoutLine = (list: ScanList, id: string): ScanList => ({
  ...list,
  pack: list.lines[0]?.id === id ? undefined : list.pack,
  lines: list.lines.filter((line) => line.id !== id),
});

/** Joins the lines of one item, place and lot. Two dates for one lot stay apart, to be refused. */
export function merged(lines: Line[]): Line[] {
  const kept: Line[] = [];
  for (const line of lines) {
    const index = kept.findIndex((other) => isLike(other, line));
    const later = kept[index];
    if (later) {
      kept[index] = {
        ...withQuantity(line, total([line, later])),
        serials: [...serialsOf(line), ...serialsOf(later)].join('\n'),
        expiresOn: line.expiresOn || later.expiresOn,
      };
    } else {
      kept.push(line);
    }
  }
  return kept;
}

export const isLike = (one: Line, other: Line) =>
  one.itemId === other.itemId &&
  one.place?.id === other.place?.id &&
  one.target?.id === other.target?.id &&
  !one.provisional === !other.provisional &&
  isSame(one.lot, other.lot) &&
  (one.expiresOn === other.expiresOn || (one.tracking === 'LOT' && (!one.expiresOn || !other.expiresOn))) &&
  serialsOf(one).length > 0 === serialsOf(other).length > 0 &&
  Number.isFinite(total([one, other]));

/** A date belongs to a lot or a serial number, and only where stock comes in. */
export function placementOf(line: Line, inbound: boolean) {
  const serials = serialsOf(line);
  return {
    lot: line.lot.trim() || undefined,
    expiresOn: (inbound && lotsOf(line).length > 0 && line.expiresOn) || undefined,
    serials: serials.length > 0 ? serials : undefined,
  };
}
