import { expect, test } from 'vitest';
import { dailyPrices } from './dailyPrices';

test('a price holds until the next one, and the last until the end', () => {
  const changes = [
    { timestamp: '2026-03-28', price: 5 },
    { timestamp: '2026-03-31', price: 6 },
  ];
  const days = dailyPrices(changes, '2026-04-01');
  expect(days.map(({ price }) => price)).toEqual([5, 5, 5, 6, 6]);
  expect(days.at(-1)?.day).toBe('2026-04-01');
});
