import { expect, test } from 'vitest';
import { dayPatternOf, isAmbiguous, readDay, readNumber } from './typedInput';

test.for([
  ['de', '13,75', '13.75'],
  ['de', '1.234,5', '1234.5'],
  ['de', '1.234', '1234'],
  ['de', ',5', '0.5'],
  ['de', '-3', '-3'],
  ['en', '1,234.50', '1234.50'],
  ['en', '1.234', '1.234'],
  ['en', ' +7 ', '7'],
  ['en', '9999999.9999999999999', '9999999.9999999999999'],
] as const)('in %s, %s is %s', ([locale, typed, sent]) => {
  expect(readNumber(typed, locale)).toBe(sent);
});

test.for([
  ['de', '13.75'],
  ['de', '0.125'],
  ['en', '13,75'],
  ['en', '1,2,3'],
  ['en', 'twelve'],
  ['en', '-'],
] as const)('in %s, %s has no thousands and goes to the server as typed', ([locale, typed]) => {
  expect(readNumber(typed, locale)).toBe(typed);
});

test('an empty field is no number', () => {
  expect(readNumber('  ', 'de')).toBeNull();
});

test.for([
  ['03.04.2026', '2026-04-03'],
  ['3.4.2026', '2026-04-03'],
  ['3.04.2026', '2026-04-03'],
  ['2026-04-03', '2026-04-03'],
  ['31.02.2026', null],
  ['3.4.20', null],
] as const)('the German day %s is %s', ([typed, day]) => {
  expect(readDay(typed, 'DD.MM.YYYY')).toBe(day);
});

test.for([
  ['de', '1.750', true],
  ['de', '0.750', true],
  ['en', '1,750', true],
  ['de', '1.750,5', false],
  ['de', '1,750', false],
  ['en', '1.750', false],
  ['en', '1,75', false],
] as const)('in %s, whether %s needs its reading shown is %s', ([locale, typed, shown]) => {
  expect(isAmbiguous(typed, locale)).toBe(shown);
});

test('days are typed as the place writes them', () => {
  expect(['de', 'en-GB', 'en-US'].map(dayPatternOf)).toEqual(['DD.MM.YYYY', 'DD/MM/YYYY', 'MM/DD/YYYY']);
});
