import { expect, test, vi } from 'vitest';
import { inProportion } from './buildValues';

// It asks the browser for its languages.
vi.mock('../i18n/language', () => ({}));

test.each([
  [4, 2, 3, 0, 3],
  [1, 2, 3, 2, 0.67],
  [0.1, 3, 1, 2, 0.3],
  [50, 40, 40, 0, 50],
  [999_999, 999_999, 1, 3, 999_998_000_001],
])('%d for each, times %d, by a yield of %d, with %d decimals, is %d', (perYield, units, made, decimals, expected) => {
  expect(inProportion(perYield, units, made, decimals)).toBe(expected);
});
