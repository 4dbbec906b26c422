import { expect, test, vi } from 'vitest';
import type { StockRow } from '../api/types';
import { applyScan } from './applyScan';
import { countsOf } from './counting';
import { emptyList, type Match, type ScanList, type Task } from './list';

vi.mock('../i18n/language', () => ({ currentLanguage: () => 'de' }));

const SHELF: Match = { kind: 'LOCATION', id: 'loc_2', name: 'Shelf' };
const item = (fields: Partial<Match>): Match => ({
  kind: 'ITEM',
  id: 'itm_1',
  itemId: 'itm_1',
  name: 'Glue',
  ...fields,
});
const row = (lot: string | null, quantity: number) =>
  ({ itemId: 'itm_1', locationId: 'loc_2', lot, quantity }) as StockRow;

/** A text is a code that the server does not know. */
const scanned = (task: Task, ...scans: (Match | string)[]): ScanList =>
  scans.reduce(
    (list, scan, index) =>
      applyScan(task, list, {
        id: String(index),
        code: typeof scan === 'string' ? scan : '',
        matches: typeof scan === 'string' ? [] : [scan],
      }).list,
    emptyList(task),
  );

test('weights add up exactly, and a pack that is counted in pieces is one piece', () => {
  const weighed = (quantity: number, unit?: string) => item({ quantity, unit, weighed: true });

  expect(scanned('out', weighed(0.1, 'kg'), weighed(1.2, 'kg')).lines).toMatchObject([{ quantity: '1,3' }]);
  expect(scanned('out', weighed(2)).lines).toMatchObject([{ quantity: '1' }]);
});

test('unknown codes after a tracked item are its serial numbers or its lot, where stock comes in', () => {
  const [drill, glue] = [item({ tracking: 'SERIAL' }), item({ tracking: 'LOT' })];

  expect(scanned('in', drill, 'A', 'B', 'a', drill, 'C').lines).toMatchObject([{ serials: 'A\nB\nC' }]);
  expect(scanned('in', glue, 'L1', glue, 'L1', SHELF).lines).toMatchObject([
    { lot: 'L1', quantity: '2', place: { id: 'loc_2' } },
  ]);
  expect(scanned('out', glue, 'L1').strays).toHaveLength(1);
});

test('a count keeps the scanned lot, and empties what was not found without touching it', () => {
  const list = scanned('count', SHELF, item({ tracking: 'LOT', lot: 'a', quantity: 4 }));
  const stock = [row(null, 1), row('A', 5), row('B', 2)];

  expect(countsOf(list, stock).map(({ body }) => [body.lot, body.counted, body.expected])).toEqual([
    ['a', '4', 5],
    ['B', 0, 2],
    [null, 4, undefined],
  ]);
  expect(countsOf({ ...list, spared: ['itm_1 loc_2'] }, stock)).toHaveLength(1);
});
