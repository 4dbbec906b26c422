import { expect, test, vi } from 'vitest';
import { confirmationOf } from '../confirmation';
import { Counting } from '../counting';
import { quantityOf, type Task } from '../list';
import { findingsIn, KEYBOARD_CODE } from '../scannerCheck';
import { readList } from '../storedList';
import { BOOKS, item, label, lot, order, scanned, secondBar, type Step, unknown } from './floor';

vi.mock('../../i18n/language', () => ({ currentLanguage: () => 'de' }));

const [glue, yeast, drill] = [item('Glue'), item('Yeast'), item('Drill')];
const [shelf1, shelf2, shop] = [label('Shelf 1'), label('Shelf 2'), label('Shop')];
const GTIN = unknown('4006381333931', { barcode: '4006381333931' });

/** Oldest first. */
const linesOf = (task: Task, steps: Step[]) =>
  scanned(task, ...steps)
    .list.lines.reverse()
    .map((line) =>
      [
        quantityOf(line),
        line.name,
        line.lot,
        line.serials.replaceAll('\n', '+'),
        line.expiresOn,
        line.place?.id,
        line.target?.id,
      ]
        .filter(Boolean)
        .join(' '),
    );

test.each<[string, Task, Step[], string[]]>([
  ['an item and then its known lot are one piece', 'out', [yeast, lot('L-77'), yeast, lot('L-77')], ['2 Yeast L-77']],
  ['so are a lot and then its item', 'out', [lot('L-77'), yeast, lot('L-77')], ['2 Yeast L-77']],
  [
    'a label in two bars',
    'in',
    [yeast, secondBar({ lot: 'ABC123', expiresOn: '2027-01-31' })],
    ['1 Yeast ABC123 2027-01-31'],
  ],
  ['its second bar first', 'in', [secondBar({ lot: 'ABC123', quantity: 12 }), yeast], ['12 Yeast ABC123']],
  [
    'a weight in the second bar',
    'in',
    [item('Glue', { unit: 'kg', measure: 'kg' }), secondBar({ measures: { kg: 1.25 } })],
    ['1.25 Glue'],
  ],
  [
    'weights add up exactly',
    'in',
    [0.1, 1.2].map((quantity) => item('Glue', { quantity, unit: 'kg', weighed: true })),
    ['1.3 Glue'],
  ],
  ['a weighed pack of an item in pieces', 'in', [item('Glue', { quantity: 2, weighed: true })], ['1 Glue']],
  ['a prefix is no part of a serial number', 'in', [drill, unknown(']C0SN-77')], ['1 Drill SN-77']],
  ['a serial number may look like a barcode', 'in', [drill, GTIN], ['1 Drill 4006381333931']],
  [
    'an address, a word and a later barcode are none',
    'in',
    [drill, unknown('https://example.com/1'), unknown('hammer'), unknown('X1'), GTIN],
    ['1 Drill X1'],
  ],
  ['a piece that is scanned again counts once', 'in', [drill, unknown('X1'), drill, unknown('x1')], ['1 Drill X1']],
  [
    'a lost separator',
    'in',
    [item('Yeast', { lot: 'A17270131' }, { guessedElements: { lot: 'A', expiresOn: '2027-01-31', measures: {} } })],
    ['1 Yeast A 2027-01-31'],
  ],
  [
    'an unknown pack keeps its second bar',
    'in',
    [yeast, secondBar({ lot: 'A' }), GTIN, secondBar({ lot: 'FOREIGN' }), yeast, secondBar({ lot: 'B' })],
    ['1 Yeast A', '1 Yeast B'],
  ],
  ['also where the pack before it has no lot yet', 'in', [yeast, GTIN, secondBar({ lot: 'FOREIGN' })], ['1 Yeast']],
  [
    'and where second bars come first',
    'in',
    [secondBar({ lot: 'FOREIGN' }), GTIN, secondBar({ lot: 'B' }), yeast],
    ['1 Yeast B'],
  ],
  [
    'a run of serial numbers outlasts a repeat and a shelf',
    'in',
    [shelf1, drill, unknown('X1'), unknown('X1'), unknown('X2'), shelf2, unknown('X3'), unknown('example.com/m/1')],
    ['2 Drill X1+X2 Shelf 1', '1 Drill X3 Shelf 2'],
  ],
  [
    'a serial number is where it was scanned last',
    'out',
    [shop, lot('SN-1'), shelf1, lot('SN-1')],
    ['1 Drill SN-1 Shelf 1'],
  ],
  ['item, shelf, item, shelf', 'receive', [glue, shelf1, glue, shelf2], ['1 Glue Shelf 1', '1 Glue Shelf 2']],
  ['shelf, item, shelf, item', 'receive', [shelf1, glue, shelf2, glue], ['1 Glue Shelf 1', '1 Glue Shelf 2']],
  [
    'a third label begins a new move',
    'move',
    [shelf1, glue, shop, shelf2, glue, shelf1],
    ['1 Glue Shelf 1 Shop', '1 Glue Shelf 2 Shelf 1'],
  ],
  ['also where both came first', 'move', [shelf1, shop, glue, shelf2], ['1 Glue Shelf 1 Shop']],
  [
    'one shelf is emptied onto two',
    'move',
    [shelf1, glue, shop, glue, shelf2],
    ['1 Glue Shelf 1 Shop', '1 Glue Shelf 1 Shelf 2'],
  ],
])('%s', (_, task, steps, expected) => {
  expect(linesOf(task, steps)).toEqual(expected);
});

test.each<[Task, Step[], string, string]>([
  ['move', [shelf1, glue, shelf2], 'good', 'To: Shelf 2'],
  ['out', [yeast, lot('L-77')], 'good', 'Lot L-77 of Yeast: 1'],
  ['in', [secondBar({ lot: 'A' }), yeast], 'doubtful', 'scanned before it'],
  ['in', [glue, secondBar({ lot: 'A' })], 'doubtful', 'the lot is not kept'],
  ['move', [shelf2, item('Glue', { quantity: 3 }), shop, glue], 'bad', 'can be taken'],
  ['out', [item('Glue', { quantity: 10 })], 'bad', 'Only 9 can be taken'],
  ['out', [yeast], 'doubtful', 'Scan its lot'],
  ['out', [lot('OLD-1')], 'bad', 'Expired on 31 Jan 2026'],
  ['out', [item('Yeast', { lot: 'old-1' })], 'bad', 'Expired'],
  ['out', [shelf1, item('Glue', { expiresOn: '2026-05-31' })], 'doubtful', 'Expired'],
  ['out', [lot('BAD-1')], 'bad', '2 blocked'],
  ['out', [label('Quarantine')], 'bad', 'blocked'],
  ['out', [item('Glue', { quantity: 10 })], 'bad', '2 reserved'],
  ['out', [shop, lot('SN-3')], 'bad', 'The books have it in Shelf 2'],
  ['out', [order('SO-1', 'RESERVATION')], 'bad', 'Hand over'],
  ['out', [{ ...unknown('D-77'), into: 'reference' }], 'good', 'Reference: D-77'],
  ['in', [yeast, unknown('N-1')], 'doubtful', 'Taken as a new lot'],
  ['in', [drill, unknown('X1'), unknown('X2')], 'good', 'Serial X2 of Drill: 2'],
  ['in', [lot('SN-1')], 'bad', 'in stock already, in Shelf 1'],
  ['in', [item('Yeast', { lot: 'L-77', expiresOn: '2028-01-01' })], 'bad', 'another expiry date'],
  [
    'in',
    [item('Glue', { unit: 'kg', measure: 'kg' }, { elements: { measures: { lb: 12.5 } } })],
    'doubtful',
    'The label says 12.5',
  ],
  ['in', [item('Glue', { quantity: 1.5 })], 'bad', 'whole units'],
  ['receive', [order('PO-2')], 'bad', 'draft'],
  ['receive', [order('PO-3')], 'bad', 'finished'],
  ['receive', [item('Yeast', { lot: 'A' }), order('PO-1')], 'bad', 'Yeast: Not on PO-1'],
  [
    'receive',
    [order('PO-1'), drill, ...['X1', 'X2', 'X3', 'X4', 'X5'].map((code) => unknown(code))],
    'bad',
    'More than the 4 outstanding',
  ],
  ['count', [shop, glue], 'doubtful', 'The books have it in Shelf 1'],
  ['count', [shelf1, lot('SN-3')], 'bad', 'The books have it in Shelf 2'],
  ['count', [label('Gone'), glue], 'bad', '“Gone” has been deleted'],
])('%s: case %# is answered rightly', (task, steps, tone, text) => {
  expect(scanned(task, ...steps).signals.at(-1)).toEqual({ tone, text: expect.stringContaining(text) as string });
});

const countsOf = (...steps: Step[]) =>
  new Counting(scanned('count', ...steps).list, BOOKS)
    .counts()
    .map(({ body }) =>
      [body.itemId, body.locationId, body.lot, body.counted]
        .filter((part) => typeof part === 'string' || typeof part === 'number')
        .join(' '),
    );

test('a count of a room leaves its shelves their stock', () => {
  const cellar = label('Cellar');
  expect(countsOf(cellar, item('Glue', { quantity: 11 }))).toEqual(['Glue Shelf 1 8', 'Glue Shelf 2 3']);
  expect(countsOf(cellar, item('Glue', { quantity: 12 }))).toEqual([
    'Glue Shelf 1 8',
    'Glue Shelf 2 3',
    'Glue Cellar 1',
  ]);
  expect(countsOf(cellar, lot('SN-1'), lot('SN-2'))).toEqual(['Drill Shelf 1 2', 'Drill Shelf 2 0']);
});

test('a count empties what was not found, unless it is spared', () => {
  const { list } = scanned('count', shelf1, item('Yeast', { lot: 'l-77', quantity: 3 }));
  const spared = ['Glue Shelf 1', 'Drill Shelf 1'];
  expect(confirmationOf('count', { ...list, spared }, BOOKS).body).toMatchObject({
    counts: [
      { lot: 'l-77', counted: 3, expected: 4 },
      { lot: 'OLD-1', counted: 0, expected: 2 },
    ],
  });
});

test('a list that version 1.1.0 has stored opens whole', () => {
  const [place, target] = [{ id: 'a' }, { id: 'b' }];
  const stored = {
    lines: [{ id: '1', quantity: '1,3' }],
    strays: [{ id: '2', code: 'X', matches: [] }],
    place,
    target,
  };
  expect(readList('move', JSON.stringify(stored))).toMatchObject({
    lines: [{ quantity: 1.3, place, target }],
    strays: [{ code: 'X', found: { matches: [] }, why: 'unknown' }],
  });
});

test.each([
  [`]C0${KEYBOARD_CODE}`, { layout: 'right', prefix: 'standard' }],
  [KEYBOARD_CODE, { layout: 'right', prefix: 'none' }],
  [`#${KEYBOARD_CODE}`, { layout: 'right', prefix: 'foreign' }],
  [KEYBOARD_CODE.toUpperCase(), { layout: 'capitals', prefix: 'none' }],
  ['4006381333931', {}],
  ['zyZYqaß?-.1290', { layout: 'wrong' }],
  [']C1010950110153000310ABC123\u001d17351231', { separator: 'right' }],
  ['010950110153000310ABC12317351231', { separator: 'missing' }],
  ['010950110153000310ABC12302917351231', { separator: 'replaced' }],
])('the scanner test reads %j', (code, findings) => {
  expect(findingsIn(code)).toEqual(findings);
});
