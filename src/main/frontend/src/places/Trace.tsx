import { Badge, Box } from '@mantine/core';
import { keepPreviousData } from '@tanstack/react-query';
import { queries } from '../api/client';
import type { Lot, Reason } from '../api/types';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { PagedTable } from '../lists/PagedTable';
import { useListParams } from '../lists/useListParams';
import { Panel } from '../ui/Panel';
import { Detail } from '../ui/RecordLink';

export function Trace({ lot }: { lot: Lot }) {
  const t = useTexts();
  const format = useFormats();
  const list = useListParams('timestamp,asc');
  const trace = queries.useQuery(
    'get',
    '/api/lots/{id}/trace',
    { params: { path: { id: lot.id }, query: list.paging } },
    { placeholderData: keepPreviousData },
  );

  return (
    <Panel title={t.places.trace}>
      <PagedTable
        label={t.places.trace}
        query={trace}
        list={list}
        rowKey={(row) => row.id}
        empty={t.stock.noEntries}
        columns={[
          { title: t.common.date, sort: 'timestamp', from: 'xs', cell: (row) => format.instant(row.timestamp) },
          {
            title: t.stock.reason,
            cell: (row) => (
              <>
                {row.reason ? t.reasons[row.reason as Reason] : t.places.transfer}{' '}
                {row.reversalOf && <Badge color="yellow">{t.stock.reversal}</Badge>}
                {row.reversedBy && <Badge color="gray">{t.stock.reversed}</Badge>}
                <Detail>{[row.fromLocationPath, row.toLocationPath].filter(Boolean).join(' → ')}</Detail>
                <Box hiddenFrom="xs">
                  <Detail>{format.dayOfInstant(row.timestamp)}</Detail>
                </Box>
              </>
            ),
          },
          {
            title: t.stock.reference,
            sort: 'reference',
            cell: (row) => (
              <>
                <b className="user-text">{row.reference}</b>
                <Detail>{row.note}</Detail>
              </>
            ),
          },
          { title: t.stock.bookedBy, from: 'md', cell: (row) => row.createdBy },
          {
            title: t.common.quantity,
            numeric: true,
            cell: (row) =>
              row.transferId ? format.quantity(row.quantity, lot.unit) : format.change(row.change, lot.unit),
          },
        ]}
      />
    </Panel>
  );
}
