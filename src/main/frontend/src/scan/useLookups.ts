import { useEffect, useEffectEvent } from 'react';
import { api, bodyOf } from '../api/client';
import { reactToFailure } from '../api/queryClient';
import { kindOf } from '../errors/kinds';
import { applyScan, type Outcome } from './applyScan';
import type { Stray } from './list';
import { type ListStore, useList } from './listStore';

const RETRY_MS = 2000;

/** Looks the waiting scans up one by one, in their order, and keeps at it while the server cannot be reached. */
export function useLookups(store: ListStore, onOutcome: (outcome: Outcome) => void, onStalled: () => void) {
  const { waiting, sent } = useList(store);
  const next = sent ? undefined : waiting[0];
  const [id, code] = [next?.id, next?.code];
  const report = useEffectEvent(onOutcome);
  const reportStall = useEffectEvent(onStalled);

  useEffect(() => {
    if (id === undefined || code === undefined) {
      return;
    }
    let active = true;
    let retry: number | undefined;

    function take(scan: Stray) {
      const list = store.get();
      if (active && list.waiting[0]?.id === scan.id && !list.sent) {
        const outcome = applyScan(store.task, { ...list, waiting: list.waiting.slice(1) }, scan);
        store.change(() => outcome.list);
        report(outcome);
      }
    }

    async function lookUp(scan: Stray, again: boolean) {
      try {
        take({
          ...scan,
          ...(await bodyOf(
            api.GET('/api/scan', { params: { query: { code: scan.code } }, signal: AbortSignal.timeout(8000) }),
          )),
        });
      } catch (error) {
        reactToFailure(error);
        if (kindOf(error) === 'refused') {
          take(scan);
        } else if (active) {
          if (!again) {
            reportStall();
          }
          retry = window.setTimeout(() => void lookUp(scan, true), RETRY_MS);
        }
      }
    }

    void lookUp({ id, code, matches: [] }, false);
    return () => {
      active = false;
      clearTimeout(retry);
    };
  }, [store, id, code]);
}
