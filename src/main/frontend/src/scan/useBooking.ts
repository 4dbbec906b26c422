import { useMutation } from '@tanstack/react-query';
import { onlyOnce } from '../api/attempt';
import { api } from '../api/client';
import { refreshScreen } from '../api/queryClient';
import { fieldErrorsOf } from '../errors/ApiError';
import { isBusy, kindOf, type FailureKind } from '../errors/kinds';
import { heeding, warningsOf } from '../errors/warnings';
import { useTexts } from '../i18n/language';
import type { Books, Signal } from './books';
import { confirmationOf } from './confirmation';
import { type Confirmation, emptyList, type ScanList, type Task } from './list';
import type { ListStore } from './listStore';

const DEFINITE: FailureKind[] = ['refused', 'missing', 'stale'];

/** Books the whole list once. Until the server has said yes or no, it sends nothing but the same request again. */
export function useBooking(store: ListStore, books: Books, signal: (signal: Signal) => void) {
  const t = useTexts();

  return useMutation({
    mutationFn: async () => {
      const sent = store.get().sent ?? { ...confirmationOf(store.task, store.get(), books), attempt: onlyOnce() };
      const settle = (change: (list: ScanList) => ScanList) =>
        store.change((list) =>
          list.sent?.attempt.header?.['Idempotency-Key'] === sent.attempt.header?.['Idempotency-Key']
            ? change(list)
            : list,
        );
      store.change((list) => ({ ...list, sent, warnings: [] }));
      try {
        const { lines } = store.get();
        await heeding(
          (attempt) => sendConfirmation(store.task, store.get(), { ...sent, attempt }),
          sent.attempt,
          store.get().accepted ?? [],
        );
        settle(({ reason, waiting, strays }) => ({ ...emptyList(store.task, reason), waiting, strays }));
        signal({ tone: 'good', text: t.scan.booked(lines.length || sent.lineIds.length) });
      } catch (error) {
        if (warningsOf(error).length > 0) {
          settle((list) => ({ ...list, sent: undefined, warnings: warningsOf(error) }));
          signal({ tone: 'doubtful', text: t.scan.doubted });
          return;
        }
        const refusals = refusalsIn(error, sent);
        const definite = DEFINITE.includes(kindOf(error)) && !isBusy(error);
        if (definite) {
          settle((list) => ({
            ...list,
            sent: undefined,
            lines: list.lines.map((line) => ({ ...line, refusal: refusals.get(line.id) })),
          }));
        }
        const refused = store.get().lines.find((line) => line.refusal);
        signal({
          tone: 'bad',
          text: definite ? t.scan.refused(refused && `${refused.name}: ${refused.refusal ?? ''}`) : t.scan.unsure,
        });
        if (refusals.size === 0) {
          throw error;
        }
      }
    },
    onSettled: refreshScreen,
  });
}

function sendConfirmation(
  task: Task,
  { orderId = '', overDelivery }: ScanList,
  { attempt, body }: Confirmation,
): Promise<unknown> {
  // A connection that hangs is as lost as one that breaks.
  const request = { params: attempt, body: body as never, signal: AbortSignal.timeout(30_000) };
  const path = { id: orderId };
  switch (task) {
    case 'count':
      return api.POST('/api/stock-counts', request);
    case 'build':
      return api.POST('/api/builds', request);
    case 'move':
      return api.POST('/api/stock-transfers', request);
    case 'receive':
      return api.POST('/api/purchase-orders/{id}/receipts', {
        ...request,
        params: { header: attempt.header, query: { ...attempt.query, overDelivery }, path },
      });
    case 'handOver':
      return api.POST('/api/reservations/{id}/fulfil', { ...request, params: { ...attempt, path } });
    default:
      return api.POST('/api/stock-movements', request);
  }
}

/** The server's messages by line. */
function refusalsIn(error: unknown, { lineIds }: Confirmation): Map<string, string> {
  const refusals = new Map<string, string>();
  for (const [path, message] of Object.entries(fieldErrorsOf(error))) {
    const id = lineIds[Number(/\[(\d+)]/.exec(path)?.[1])];
    if (id) {
      refusals.set(id, [refusals.get(id), message].filter(Boolean).join(' '));
    }
  }
  return refusals;
}
