import { expect, test } from 'vitest';
import { assign } from './mapping';

test('a field moves to the chosen column, and the others stay as they are', () => {
  const columns = [
    { header: 'Item', field: 'name' },
    { header: 'Price', field: 'price' },
    { header: 'Net', field: null },
  ];
  expect(assign(columns, 'Net', 'price')).toEqual(['Item:name', 'Price:ignore', 'Net:price']);
});
