import { useEffect, useEffectEvent } from 'react';
import { api, bodyOf } from '../api/client';
import { reactToFailure } from '../api/queryClient';
import { kindOf } from '../errors/kinds';
import { applyScan } from './applyScan';
import { fetchBooks } from './bookQueries';
import { doubtful, type Setting, type Signal } from './books';
import type { Found, Scan } from './list';
import { type ListStore, useList } from './listStore';

const RETRY_MS = 2000;

async function find({ code, found }: Scan): Promise<Found> {
  try {
    return (
      found ?? (await bodyOf(api.GET('/api/scan', { params: { query: { code } }, signal: AbortSignal.timeout(8000) })))
    );
  } catch (error) {
    if (kindOf(error) === 'refused') {
      return { matches: [] };
    }
    throw error;
  }
}

/** A request that the server refuses would be refused again, so the scan is then judged by what is known. */
const isFinal = (error: unknown) => kindOf(error) === 'refused' || kindOf(error) === 'missing';

/** Looks the waiting scans up one by one, in their order, and keeps at it while the server cannot be reached. */
export function useLookups(store: ListStore, setting: Setting, tell: (signal: Signal) => void) {
  const { waiting, sent } = useList(store);
  const id = sent ? undefined : waiting[0]?.id;
  const present = useEffectEvent(() => setting);
  const report = useEffectEvent(tell);

  useEffect(() => {
    const [next] = store.get().waiting;
    if (id === undefined || !next) {
      return;
    }
    let active = true;
    let retry: number | undefined;

    async function take(waited: Scan) {
      const scan = { ...waited, found: await find(waited) };
      // A first pass tells what the books have to be asked.
      const lists = [store.get(), applyScan(store.get(), scan, present()).list];
      const books = await fetchBooks(store.task, lists, present().books.today).catch((error: unknown) => {
        if (isFinal(error)) {
          return present().books;
        }
        throw error;
      });
      const list = store.get();
      if (active && list.waiting[0]?.id === scan.id && !list.sent) {
        const outcome = applyScan({ ...list, waiting: list.waiting.slice(1) }, scan, { ...present(), books });
        store.change(() => outcome.list);
        report(outcome.signal);
      }
    }

    function attempt(scan: Scan, again: boolean) {
      take(scan).catch((error: unknown) => {
        reactToFailure(error);
        if (active) {
          if (!again) {
            report(doubtful(present().t.offline));
          }
          retry = window.setTimeout(() => attempt(scan, true), RETRY_MS);
        }
      });
    }

    attempt(next, false);
    return () => {
      active = false;
      clearTimeout(retry);
    };
  }, [store, id]);
}
