import { useEffect, useRef } from 'react';
import { queries } from '../api/client';
import { useTexts } from '../i18n/language';
import { usePlaceUsage } from '../places/placeQueries';
import { notify } from '../ui/notify';
import { fetchCustomerOrder } from './orderLines';

const WATCHED = 200;
const NAMED = 8;

/** Says which waiting orders have become complete, however their stock came in. Every write reads them anew. */
export function ReadyNotices() {
  const t = useTexts();
  const waited = useRef<string[]>([]);
  const waiting = queries.useQuery(
    'get',
    '/api/reservations',
    { params: { query: { ready: false, size: WATCHED, sort: ['createdAt'] } } },
    { enabled: usePlaceUsage().reservations },
  ).data?.content;

  useEffect(() => {
    const ids = waiting?.map(({ id }) => id) ?? [];
    const gone = waited.current.filter((id) => !ids.includes(id));
    waited.current = ids;
    if (gone.length === 0) {
      return;
    }
    void Promise.allSettled(gone.map(fetchCustomerOrder)).then((results) => {
      const ready = results.flatMap((result) =>
        result.status === 'fulfilled' && result.value.ready ? [result.value] : [],
      );
      const names = ready
        .slice(0, NAMED)
        .map(({ reference, customer }) => (customer ? `${reference} (${customer})` : reference));
      if (ready.length > 0) {
        notify(
          <span>
            {[
              t.reservations.nowReady(ready.length),
              ...names,
              ready.length > NAMED && t.events.more(ready.length - NAMED),
            ]
              .filter(Boolean)
              .join('\n')}
          </span>,
          'blue',
        );
      }
    });
  }, [waiting, t]);

  return null;
}
