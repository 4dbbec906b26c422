import { useMutation } from '@tanstack/react-query';
import { refreshScreen } from '../api/queryClient';
import type { StockRow } from '../api/types';
import { type FailureKind, isBusy, kindOf } from '../errors/kinds';
import { useTexts } from '../i18n/language';
import { confirmationOf, refusalsIn, sendConfirmation } from './confirmation';
import { emptyList, type ScanList } from './list';
import type { ListStore } from './listStore';
import type { Signal } from './signal';

const DEFINITE: FailureKind[] = ['refused', 'missing', 'stale'];

/** Books the whole list once. Until the server has said yes or no, it sends nothing but the same request again. */
export function useBooking(store: ListStore, stock: StockRow[], signal: (signal: Signal) => void) {
  const t = useTexts();
  return useMutation({
    mutationFn: async () => {
      const sent = store.get().sent ?? confirmationOf(store.task, store.get(), stock);
      const settle = (change: (list: ScanList) => ScanList) =>
        store.change((list) =>
          list.sent?.attempt.header?.['Idempotency-Key'] === sent.attempt.header?.['Idempotency-Key']
            ? change(list)
            : list,
        );
      store.change((list) => ({ ...list, sent }));
      try {
        await sendConfirmation(store.task, store.get(), sent);
        settle(({ reason, waiting, strays }) => ({ ...emptyList(store.task, reason), waiting, strays }));
        signal({ tone: 'good', text: t.scan.booked(sent.lineIds.length) });
      } catch (error) {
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
