import { useQuery } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client';
import type { Lot, Reason } from '../api/types';
import { Loaded } from '../errors/Loaded';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { allPages } from '../lists/allPages';
import { DataTable } from '../lists/DataTable';
import { ExportMenu } from '../lists/ExportMenu';
import { Panel } from '../ui/Panel';
import { Detail, RecordLink } from '../ui/RecordLink';

/** With those of all that was made from it. Without pages, since a recall is printed and must miss nobody. */
export function Recipients({ lot }: { lot: Lot }) {
  const t = useTexts();
  const format = useFormats();
  const recipients = useQuery({
    queryKey: ['recipients', lot.id],
    queryFn: () =>
      allPages((query) =>
        bodyOf(
          api.GET('/api/lots/{id}/recipients', {
            params: { path: { id: lot.id }, query: { ...query, descendants: true } },
          }),
        ),
      ),
  });
  return (
    <Panel
      title={
        recipients.data ? `${t.places.recipients} (${format.number(recipients.data.length)})` : t.places.recipients
      }
      aside={
        <span className="screen-only">
          <ExportMenu list="recall" filter={{ lotId: lot.id }} size="xs" />
        </span>
      }
    >
      <Loaded query={recipients}>
        {(rows) => (
          <DataTable
            label={t.places.recipients}
            rows={rows}
            rowKey={(row) => row.entryId + row.lotId}
            empty={t.places.noRecipients}
            columns={[
              {
                title: t.stock.reference,
                cell: (row) => (
                  <>
                    <b className="user-text">{[row.customer, row.reference].filter(Boolean).join(' · ')}</b>
                    <Detail>{[t.reasons[row.reason as Reason], row.note].filter(Boolean).join(' · ')}</Detail>
                  </>
                ),
              },
              rows.some((row) => row.lotId !== lot.id) && {
                title: t.places.lot,
                cell: (row) => <RecordLink list="places/lots" id={row.lotId} name={row.lot} detail={row.itemName} />,
              },
              { title: t.common.date, cell: (row) => format.dayOfInstant(row.timestamp) },
              { title: t.common.quantity, numeric: true, cell: (row) => format.quantity(row.quantity, row.unit) },
              rows.some((row) => row.returned > 0) && {
                title: t.places.returned,
                numeric: true,
                cell: (row) => row.returned > 0 && format.quantity(row.returned, row.unit),
              },
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}
