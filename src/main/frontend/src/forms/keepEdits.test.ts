import { expect, test } from 'vitest';
import { conflictsIn, keepEdits, settled } from './keepEdits';

const line = (key: string, quantity: number, cost = 1) => ({ key, quantity, cost });
const merge = (...[original = [], typed = [], fresh = []]: ReturnType<typeof line>[][]) =>
  keepEdits({ lines: original }, { lines: typed }, { lines: fresh }).lines;

test('a field that the user left alone takes the new value, and a plain list is one field', () => {
  expect(
    keepEdits(
      { version: 1, name: 'a', types: ['x'] },
      { version: 1, name: 'a', types: ['y'] },
      { version: 2, name: 'b', types: ['z'] },
    ),
  ).toEqual({ version: 2, name: 'b', types: ['y'] });
});

test('both people’s changed and added lines are kept', () => {
  expect(
    merge(
      [line('nut', 7), line('bolt', 1)],
      [line('nut', 8), line('bolt', 1), line('rivet', 2)],
      [line('nut', 7, 3), line('bolt', 9), line('washer', 5)],
    ),
  ).toEqual([line('nut', 8, 3), line('bolt', 9), line('washer', 5), line('rivet', 2)]);
});

test('a removed line stays away, unless the other person has changed it', () => {
  const original = [line('nut', 1), line('bolt', 1), line('rivet', 1), line('washer', 1)];
  expect(merge(original, [line('nut', 1), line('bolt', 2)], [line('rivet', 1), line('washer', 3)])).toEqual([
    line('washer', 3),
    line('bolt', 2),
  ]);
});

test('only a field that both have changed, and differently, is left for the user to settle', () => {
  const original = { name: 'a', notes: 'a', unit: 'a', lines: [line('nut', 1), line('bolt', 1)] };
  const typed = { name: 'b', notes: 'mine', unit: 'b', lines: [line('nut', 2), line('bolt', 5)] };
  const conflicts = conflictsIn(original, typed, {
    name: 'b',
    notes: 'theirs',
    unit: 'a',
    lines: [line('nut', 3), line('bolt', 1)],
  });
  expect(conflicts.map(({ field }) => field)).toEqual(['notes', 'quantity']);
  expect(conflicts.reduce((values, conflict) => settled(values, conflict, conflict.theirs), typed)).toEqual({
    ...typed,
    notes: 'theirs',
    lines: [line('nut', 3), line('bolt', 5)],
  });
});
