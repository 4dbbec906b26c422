import { expect, test, vi } from 'vitest';
import { ApiError } from './ApiError';
import { kindOf } from './kinds';

// It asks the browser for its languages.
vi.mock('../i18n/language', () => ({}));

const envelope = (error: string, code: string) => ({ error, code, message: '', timestamp: '', correlationId: '' });

test('the code tells one conflict from another', () => {
  const kindOfConflict = (code: string) => kindOf(new ApiError(409, envelope('conflict', code)));
  expect(kindOfConflict('error.concurrent.modification')).toBe('stale');
  expect(kindOfConflict('error.idempotency.key.reused')).toBe('alreadySaved');
  expect(kindOfConflict('stock.insufficient')).toBe('refused');
});

test("a proxy's error page counts as no connection", async () => {
  const error = await ApiError.from(new Response('<h1>Bad Gateway</h1>', { status: 502 }));
  expect([kindOf(error), error.envelope]).toEqual(['unreachable', undefined]);
});

test('a failure at the end of a stream is told apart like any other', () => {
  expect(kindOf(ApiError.inStream(envelope('bad_request', 'error.validation')))).toBe('refused');
  expect(kindOf(ApiError.inStream(envelope('internal_server_error', 'error.internal.server.error')))).toBe('broken');
});
