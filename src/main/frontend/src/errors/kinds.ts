import { ApiError, NO_ANSWER } from './ApiError';

export type FailureKind =
  'unreachable' | 'unauthenticated' | 'denied' | 'missing' | 'stale' | 'alreadySaved' | 'unsure' | 'refused' | 'broken';

// Codes are the same in every language, so they are compared and messages never are.
const BY_CODE: Partial<Record<string, FailureKind>> = {
  'error.concurrent.modification': 'stale',
  'error.precondition.failed': 'stale',
  'stock.count.outdated': 'stale',
  'error.idempotency.key.reused': 'alreadySaved',
  'error.store.busy': 'refused',
  'purchasing.send.refused': 'refused',
  'purchasing.send.login': 'refused',
  'purchasing.send.unknown': 'unsure',
};

const BY_STATUS: Partial<Record<number, FailureKind>> = {
  [NO_ANSWER]: 'unreachable',
  401: 'unauthenticated',
  403: 'denied',
  404: 'missing',
  502: 'unreachable',
  503: 'unreachable',
  504: 'unreachable',
};

/** The only place that reads statuses and codes. Everything else asks for the kind. */
export function kindOf(error: unknown): FailureKind {
  if (!(error instanceof ApiError)) {
    // A connection that breaks in the middle of a body surfaces as fetch's TypeError.
    return error instanceof TypeError ? 'unreachable' : 'broken';
  }
  return BY_CODE[error.envelope?.code ?? ''] ?? BY_STATUS[error.status] ?? (error.status < 500 ? 'refused' : 'broken');
}

/** The server has given up waiting, perhaps for an earlier attempt at the same write. */
export const isBusy = (error: unknown) => error instanceof ApiError && error.envelope?.code === 'error.store.busy';
