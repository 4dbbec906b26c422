import type { StockRow } from '../api/types';
import { bad, type Books, doubtful, good, pathsOf, rowsOf, type Setting, type Signal, stockOf } from './books';
import { isSame, type Line, lotsOf, quantityOf, type ScanList, sells, serialsOf, sum } from './list';

const rowsAt = (line: Line, books: Books) =>
  rowsOf(line, books).filter((row) => !line.place || row.locationId === line.place.id);

/** A sale takes nothing blocked, and picks nothing expired. */
const usableOf = (line: Line, books: Books, sale: boolean) =>
  rowsAt(line, books).filter((row) => !sale || (!row.blocked && (lotsOf(line).length > 0 || !row.expired)));

/** Lines that leave no choice go first, so that no other is picked from what they need. */
export function inBookingOrder(lines: Line[], books: Books, sale: boolean): Line[] {
  const choices = new Map(lines.map((line) => [line, line.serials ? 0 : usableOf(line, books, sale).length]));
  return [...lines].reverse().sort((one, other) => (choices.get(one) ?? 0) - (choices.get(other) ?? 0));
}

/** Takes the lines from the books as a booking would. */
export function verdictsOnTaking(list: ScanList, setting: Setting): Map<Line, Signal> {
  const { task, books, t, format } = setting;
  const sale = sells(task, list);
  const taken = new Map<StockRow, number>();
  const leftOf = (row: StockRow) => sum([row.quantity, -(taken.get(row) ?? 0)]);

  function take(line: Line): Signal {
    const rows = rowsAt(line, books);
    const usable = usableOf(line, books, sale);
    const free = sum(usable.map(leftOf));
    let missing = quantityOf(line) || 0;
    for (const row of [...usable].sort(pickingOrder(books.items[line.itemId]?.homeLocationId))) {
      const part = Math.min(missing, leftOf(row));
      taken.set(row, sum([taken.get(row) ?? 0, part]));
      missing = sum([missing, -part]);
    }
    const expired = sale && lotsOf(line).length > 0 ? rows.find((row) => row.expired) : undefined;
    if (missing > 0) {
      return bad(shortage(line, sale, free, setting));
    }
    if (expired) {
      return bad(t.why.expired(format.day(expired.expiresOn)));
    }
    const reserved = sale && task === 'out' ? (books.items[line.itemId]?.reserved ?? 0) : 0;
    const fit = books.rows.filter((row) => row.itemId === line.itemId && !row.blocked && !row.expired);
    if (reserved > sum(fit.map(leftOf))) {
      const unreserved = Math.max(0, sum([stockOf(fit), -reserved]));
      return bad(
        `${t.why.only(format.quantity(unreserved, line.unit))} · ${t.why.reserved(format.quantity(reserved, line.unit))}`,
      );
    }
    if (line.tracking === 'SERIAL' && !line.serials) {
      return doubtful(t.why.whichSerial);
    }
    if (lotsOf(line).length === 0 && new Set(rows.map((row) => row.lotId)).size > 1) {
      return doubtful(t.why.whichLot);
    }
    if (!line.serials && new Set(usable.map((row) => row.locationId)).size > 1) {
      return doubtful(t.why.whichPlace(pathsOf(usable)));
    }
    return good(reserved > 0 ? t.why.reserved(format.quantity(reserved, line.unit)) : '');
  }

  return new Map(inBookingOrder(list.lines, books, sale).map((line) => [line, take(line)]));
}

const pickingOrder = (home: string | null | undefined) => (one: StockRow, other: StockRow) =>
  Number(Boolean(one.lot)) - Number(Boolean(other.lot)) ||
  (one.expiresOn ?? '9').localeCompare(other.expiresOn ?? '9') ||
  Number(other.locationId === home) - Number(one.locationId === home);

function shortage(line: Line, sale: boolean, free: number, { books, t, format }: Setting) {
  const rows = rowsAt(line, books);
  const usable = usableOf(line, books, sale);
  const absent = serialsOf(line).find((serial) => !rows.some((row) => isSame(row.lot, serial)));
  const held = rows.filter((row) => !usable.includes(row));
  const blocked = stockOf(held.filter((row) => row.blocked));
  const expired = stockOf(held.filter((row) => !row.blocked));
  const elsewhere = usableOf({ ...line, place: undefined }, books, sale && !absent).filter(
    (row) => !rows.includes(row) && (!absent || isSame(row.lot, absent)),
  );
  return [
    absent ? t.why.absent(absent) : t.why.only(format.quantity(free, line.unit)),
    ...(blocked > 0 ? [t.why.heldBlocked(format.quantity(blocked, line.unit))] : []),
    ...(expired > 0 ? [t.why.heldExpired(format.quantity(expired, line.unit))] : []),
    ...(elsewhere.length > 0 ? [t.why.elsewhere(pathsOf(elsewhere))] : []),
  ].join(' · ');
}
