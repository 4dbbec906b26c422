import { expect, test } from 'vitest';
import { assign, assignedField } from './mapping';

test("a column's last choice counts, also when headers hold colons", () => {
  const map = assign(['Net:price', 'Net: EUR:ignore'], 'Net', 'notes');
  expect(map).toEqual(['Net: EUR:ignore', 'Net:notes']);
  expect(['Net', 'Net: EUR', 'Gross'].map((header) => assignedField(map, header))).toEqual([
    'notes',
    'ignore',
    undefined,
  ]);
});
