import { expect, test } from 'vitest';
import { formatsFor, showMessagesWith, varietyOf, withLocalTimes } from './formats';

test("an instant is shown in the store's zone, while a day stays the day it is", () => {
  const format = formatsFor('de', { currency: 'EUR', timeZone: 'America/Los_Angeles' });
  expect(format.instant('2026-04-01T02:30:00.000Z')).toBe('31.03.2026, 19:30');
  expect(format.day('2026-04-01')).toBe('01.04.2026');
});

test('money has two decimals in every currency, and nothing is never negative', () => {
  const format = formatsFor('en', { currency: 'JPY', timeZone: 'UTC' });
  expect([format.money(1234.5), format.money(-0), format.money(null)]).toEqual(['¥1,234.50', '¥0.00', '–']);
});

test('a zone that only Java knows does not stop the console', () => {
  expect(formatsFor('en', { currency: 'EUR', timeZone: 'UTC+2' }).instant('2026-06-15T12:00:00Z')).toContain('2026');
});

test('a British browser gets British dates, in the messages of the server too', () => {
  showMessagesWith(
    formatsFor('en', { currency: 'GBP', timeZone: 'Europe/London' }, varietyOf('en', ['de-DE', 'en-GB', 'en-US'])),
  );

  expect(withLocalTimes('It moved at 2026-04-01T02:30:00.000Z.')).toBe('It moved at 1 Apr 2026, 03:30.');
});
