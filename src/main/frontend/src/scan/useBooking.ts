import { useMutation } from '@tanstack/react-query';
import { refreshScreen } from '../api/queryClient';
import type { StockRow } from '../api/types';
import { isBusy, kindOf, type FailureKind } from '../errors/kinds';
import { heeding, warningsOf } from '../errors/warnings';
import { useTexts } from '../i18n/language';
import { useToday } from '../stock/useBookingDay';
import { confirmationOf, refusalsIn, sendConfirmation } from './confirmation';
import { emptyList, type ScanList } from './list';
import type { ListStore } from './listStore';
import type { Signal } from './signal';

const DEFINITE: FailureKind[] = ['refused', 'missing', 'stale'];

/** Books the whole list once. Until the server has said yes or no, it sends nothing but the same request again. */
export function useBooking(store: ListStore, stock: StockRow[], signal: (signal: Signal) => void) {
  const t = useTexts();
  const today = useToday();
  return useMutation({
    mutationFn: async () => {
      const sent = store.get().sent ?? confirmationOf(store.task, store.get(), stock, today());
      const settle = (change: (list: ScanList) => ScanList) =>
        store.change((list) =>
          list.sent?.attempt.header?.['Idempotency-Key'] === sent.attempt.header?.['Idempotency-Key']
            ? change(list)
            : list,
        );
      store.change((list) => ({ ...list, sent, warnings: [] }));
      try {
        await heeding(
          (attempt) => sendConfirmation(store.task, store.get(), { ...sent, attempt }),
          sent.attempt,
          store.get().accepted ?? [],
        );
        settle(({ reason, waiting, strays }) => ({ ...emptyList(store.task, reason), waiting, strays }));
        signal({ tone: 'good', text: t.scan.booked(sent.lineIds.length) });
      } catch (error) {
        if (warningsOf(error).length > 0) {
          settle((list) => ({ ...list, sent: undefined, warnings: warningsOf(error) }));
          signal({ tone: 'doubtful', text: t.scan.doubted });
          return;
        }
        const refusals = refusalsIn(error, sent);
        const definite = DEFINITE.includes(kindOf(error)) && !isBusy(error);
        if (definite) {
          settle((list) => {
            const lines = list.lines.map((line) => ({ ...line, refusal: refusals.get(line.id) }));
            return {
              ...list,
              sent: undefined,
              lines: [...lines.filter((line) => line.refusal), ...lines.filter((line) => !line.refusal)],
            };
          });
        }
        signal({ tone: 'bad', text: definite ? t.scan.refused : t.scan.unsure });
        if (refusals.size === 0) {
          throw error;
        }
      }
    },
    onSettled: refreshScreen,
  });
}
