import type { StockRow } from '../api/types';
import { type Books, rowsOf, stockOf } from './books';
import {
  isLike,
  isSame,
  type Line,
  merged,
  placementOf,
  quantityOf,
  type ScanList,
  serialsOf,
  sum,
  total,
  withQuantity,
} from './list';

/** What the books have of an item in one place, and no line accounts for. */
export interface Missing {
  key: string;
  rows: [StockRow, ...StockRow[]];
}

export interface Count {
  lineId?: string;
  body: Record<string, unknown>;
}

export const placesOf = ({ place, lines }: ScanList) => [
  ...new Set([place, ...lines.map((line) => line.place)].flatMap((each) => each?.id ?? [])),
];

const keyOf = (row: StockRow) => `${row.itemId} ${row.locationId}`;
const liesAt = (row: StockRow, line: Line) =>
  row.itemId === line.itemId && (!line.place || row.locationId === line.place.id);
const hasLotOf = (row: StockRow, line: Line) => !line.lot.trim() || isSame(row.lot, line.lot);
const lotLinesBeside = (line: Line, lines: Line[]) =>
  line.lot.trim()
    ? []
    : lines.filter((other) => other.lot.trim() && other.itemId === line.itemId && other.place?.id === line.place?.id);

/** A count's list, set against the books. */
export class Counting {
  private readonly lines: Line[];
  private readonly places: string[];
  private readonly parents: Map<string, string | null | undefined>;

  constructor(
    private readonly list: ScanList,
    private readonly books: Books,
  ) {
    this.lines = merged(list.lines.map((line) => ({ ...line, provisional: undefined })));
    this.places = placesOf(list);
    this.parents = new Map(list.withBelow ? books.locations?.map(({ id, parentId }) => [id, parentId]) : []);
  }

  /** The line together with those that will be booked as one with it. All other methods take such a one. */
  settled(line: Line): Line {
    return (
      this.lines.find((other) => other.id === line.id || isLike(other, { ...line, provisional: undefined })) ?? line
    );
  }

  expectedOf(line: Line) {
    return stockOf(this.rowsCounted(line));
  }

  differenceOf(line: Line) {
    return sum([quantityOf(line) || 0, -this.expectedOf(line)]);
  }

  lotsIn(line: Line) {
    return new Set(this.rowsCounted(line).map((row) => row.lotId)).size;
  }

  reachesBelow(line: Line) {
    return this.rowsCounted(line).some((row) => !liesAt(row, line));
  }

  /** An item is counted everywhere or by place, and its serial numbers of one place in one line. */
  overlaps(line: Line) {
    return this.lines.some(
      (other) =>
        other !== line &&
        other.itemId === line.itemId &&
        (!other.place !== !line.place ||
          (Boolean(line.serials && other.serials) && other.place?.id === line.place?.id)),
    );
  }

  /** Where the books have what was found here in excess, and how much of it may have come from there. */
  misplaced(line: Line): { row: StockRow; quantity: number }[] {
    const counted = this.rowsCounted(line);
    const elsewhere = line.place
      ? rowsOf(line, this.books).filter((row) => !counted.includes(row) && this.ownerOf(row) !== line.place?.id)
      : [];
    if (line.serials) {
      return elsewhere.map((row) => ({ row, quantity: 1 }));
    }
    return elsewhere
      .map((row) => {
        const there = this.lines.find((other) => this.rowsCounted(other).includes(row));
        return {
          row,
          quantity: Math.min(this.differenceOf(line), row.quantity, there ? -this.differenceOf(there) : Infinity),
        };
      })
      .filter(({ quantity }) => quantity > 0);
  }

  /** In the counted places, and of scanned items below them too. */
  missing(): Missing[] {
    const lines = this.spread();
    const groups = new Map<string, Missing>();
    for (const row of this.books.rows) {
      const counted =
        this.places.includes(row.locationId) ||
        this.lines.some((line) => line.itemId === row.itemId && line.place && line.place.id === this.ownerOf(row));
      if (counted && !lines.some((line) => liesAt(row, line) && hasLotOf(row, line))) {
        groups.set(keyOf(row), {
          key: keyOf(row),
          rows: [...(groups.get(keyOf(row))?.rows ?? []), row] as Missing['rows'],
        });
      }
    }
    return [...groups.values()];
  }

  /** A count without a lot is of all lots, so it comes after those with one, and includes them. */
  counts(): Count[] {
    const lines = this.spread();
    const { rows } = this.books;
    const scanned = lines.map((line): Count => {
      const lots = lotLinesBeside(line, lines);
      return {
        lineId: line.id,
        body: {
          itemId: line.itemId,
          locationId: line.place?.id,
          counted: line.quantity === null && !line.serials ? line.typed : total([line, ...lots]),
          expected:
            lots.length > 0 ? undefined : stockOf(rows.filter((row) => liesAt(row, line) && hasLotOf(row, line))),
          ...placementOf(line, true),
        },
      };
    });
    const gone = this.missing()
      .filter(({ key }) => !this.list.spared.includes(key))
      .flatMap((missing) => missing.rows)
      .map((row): Count => {
        const { itemId, locationId, lot } = row;
        const found = lines.filter((line) => liesAt(row, line));
        const alone = rows.every((other) => keyOf(other) !== keyOf(row) || !other.lot);
        return {
          body: {
            itemId,
            locationId,
            lot,
            counted: lot ? 0 : total(found),
            expected: lot || (alone && found.length === 0) ? row.quantity : undefined,
          },
        };
      });
    const all = [...scanned, ...gone];
    return [...all.filter(({ body }) => body.lot), ...all.filter(({ body }) => !body.lot)];
  }

  /** The nearest counted location that it lies within. */
  private ownerOf(row: StockRow) {
    let id: string | null | undefined = row.locationId;
    while (id && !this.places.includes(id)) {
      id = this.parents.get(id);
    }
    return id;
  }

  /** A line without a lot stands for all that the item's other lines leave. */
  private rowsCounted(line: Line) {
    const others = lotLinesBeside(line, this.lines);
    return this.books.rows.filter(
      (row) =>
        row.itemId === line.itemId &&
        (!line.place || this.ownerOf(row) === line.place.id) &&
        hasLotOf(row, line) &&
        !others.some((other) => hasLotOf(row, other)),
    );
  }

  /** The server counts a location without those below it. Each of them keeps what it has, as far as the line goes. */
  private spread(): Line[] {
    return this.lines.flatMap((line) => {
      const counted = this.rowsCounted(line);
      const below = counted.filter((row) => !liesAt(row, line));
      let rest = line;
      const parts = [...new Set(below.map((row) => row.locationId))].map((id) => {
        const rows = below.filter((row) => row.locationId === id);
        const serials = serialsOf(rest).filter((serial) => rows.some((row) => isSame(row.lot, serial)));
        const quantity = line.serials ? serials.length : Math.min(stockOf(rows), quantityOf(rest));
        rest = {
          ...withQuantity(rest, sum([quantityOf(rest), -quantity])),
          serials: serialsOf(rest)
            .filter((serial) => !serials.includes(serial))
            .join('\n'),
        };
        return {
          ...withQuantity(line, quantity),
          serials: serials.join('\n'),
          place: { id, path: rows[0]?.locationPath ?? '' },
        };
      });
      return parts.length > 0 && quantityOf(rest) === 0 && counted.length === below.length ? parts : [...parts, rest];
    });
  }
}
