import { expect, test } from 'vitest';
import { periodsUntil } from './periods';

test('periods follow the calendar, also from the 31st into a short month', () => {
  expect(periodsUntil('2028-03-31')).toMatchObject({
    lastMonth: { from: '2028-02-01', to: '2028-02-29' },
    lastYear: { from: '2027-01-01', to: '2027-12-31' },
    twelveMonths: { from: '2027-04-01', to: '2028-03-31' },
  });
});
