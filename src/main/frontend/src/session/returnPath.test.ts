import { expect, test } from 'vitest';
import { returnPath } from './returnPath';

test('the login returns to a screen with its filters', () => {
  expect(returnPath('/items?name=rake&page=2')).toBe('/items?name=rake&page=2');
});

test.for([null, 'https://example.org', '//example.org', '/\\example.org', '/\t/example.org', '/login?return=/login'])(
  'it never leads to %j',
  (wanted) => {
    expect(returnPath(wanted)).toBe('/');
  },
);
