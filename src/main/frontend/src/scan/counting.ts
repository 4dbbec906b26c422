import type { StockRow } from '../api/types';
import { type Line, merged, placementOf, quantityOf, type ScanList, sum, total } from './list';

/** What the books have of an item in one place, and no line accounts for. */
export interface Missing {
  key: string;
  name: string;
  unit?: string | null;
  path: string;
  quantity: number;
  rows: StockRow[];
}

export interface Count {
  lineId?: string;
  body: Record<string, unknown>;
}

const isOf = (row: StockRow, line: Line) =>
  row.itemId === line.itemId && (!line.place || row.locationId === line.place.id);
const hasLot = (row: StockRow, lot: string) => row.lot?.toLowerCase() === lot.trim().toLowerCase();
const covers = (line: Line, row: StockRow) => isOf(row, line) && (!line.lot || hasLot(row, line.lot));
const stockOf = (rows: StockRow[]) => sum(rows.map((row) => row.quantity));
const lotLinesBeside = (line: Line, lines: Line[]) =>
  lines.filter((other) => other.lot && other.itemId === line.itemId && other.place?.id === line.place?.id);

/** A line without a lot stands for all that the item's other lines leave. */
export function expectedOf(line: Line, lines: Line[], stock: StockRow[]): number {
  const others = line.lot ? [] : lotLinesBeside(line, lines);
  return stockOf(stock.filter((row) => covers(line, row) && !others.some((other) => covers(other, row))));
}

export const placesOf = ({ place, lines }: ScanList) => [
  ...new Set([place, ...lines.map((line) => line.place)].flatMap((each) => each?.id ?? [])),
];

export function missingIn(list: ScanList, stock: StockRow[]): Missing[] {
  const places = placesOf(list);
  const groups = new Map<string, Missing>();
  for (const row of stock) {
    if (places.includes(row.locationId) && !list.lines.some((line) => covers(line, row))) {
      const key = `${row.itemId} ${row.locationId}`;
      const rows = [...(groups.get(key)?.rows ?? []), row];
      groups.set(key, {
        key,
        name: row.itemName,
        unit: row.unit,
        path: row.locationPath,
        quantity: stockOf(rows),
        rows,
      });
    }
  }
  return [...groups.values()];
}

/** A count without a lot is of all lots, so it comes after those with one, and includes them. */
export function countsOf(list: ScanList, stock: StockRow[]): Count[] {
  const lines = merged(list.lines);
  const scanned = lines.map((line): Count => {
    const lots = line.lot ? [] : lotLinesBeside(line, lines);
    return {
      lineId: line.id,
      body: {
        itemId: line.itemId,
        locationId: line.place?.id,
        counted: lots.length > 0 && Number.isFinite(total([line])) ? total([line, ...lots]) : quantityOf(line),
        expected: lots.length > 0 ? undefined : expectedOf(line, lines, stock),
        ...placementOf(line, true),
      },
    };
  });
  const gone = missingIn(list, stock)
    .filter(({ key }) => !list.spared.includes(key))
    .flatMap(({ rows }) => rows)
    .map((row): Count => {
      const { itemId, locationId, lot } = row;
      const found = lines.filter((line) => isOf(row, line));
      const alone = stock.every((other) => other.itemId !== itemId || other.locationId !== locationId || !other.lot);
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
