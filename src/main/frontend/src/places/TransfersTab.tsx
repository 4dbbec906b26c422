import { Badge } from '@mantine/core';
import { keepPreviousData } from '@tanstack/react-query';
import { queries } from '../api/client';
import { revalue } from '../corrections/usePreview';
import { useRoleToCorrect } from '../corrections/useRoleToCorrect';
import { ConfirmButton } from '../forms/ConfirmButton';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { PagedTable } from '../lists/PagedTable';
import { useListParams } from '../lists/useListParams';
import { useMay } from '../session/session';
import { Panel } from '../ui/Panel';
import { Detail, RecordLink } from '../ui/RecordLink';

export function TransfersTab() {
  const t = useTexts();
  const format = useFormats();
  const roleFor = useRoleToCorrect();
  const isAdmin = useMay('ADMIN');
  const list = useListParams('timestamp,desc');
  const transfers = queries.useQuery(
    'get',
    '/api/stock-transfers',
    { params: { query: list.paging } },
    { placeholderData: keepPreviousData },
  );

  return (
    <Panel>
      <PagedTable
        label={t.places.transfers}
        query={transfers}
        list={list}
        rowKey={(row) => row.id}
        empty={t.places.noTransfers}
        columns={[
          { title: t.common.date, sort: 'timestamp', from: 'sm', cell: (row) => format.instant(row.timestamp) },
          {
            title: t.items.item,
            sort: 'itemName',
            cell: (row) => (
              <>
                <RecordLink
                  list="items"
                  id={row.itemId}
                  name={row.itemName}
                  detail={`${row.fromLocationPath} → ${row.toLocationPath}`}
                />
                <Detail>
                  {[...row.allocations.slice(0, 5).map(({ lot }) => lot), row.note].filter(Boolean).join(' · ')}
                </Detail>
              </>
            ),
          },
          { title: t.stock.bookedBy, from: 'md', cell: (row) => row.createdBy },
          {
            title: t.common.quantity,
            sort: 'quantity',
            numeric: true,
            cell: (row) => format.quantity(row.quantity, row.unit),
          },
          {
            title: t.common.actions,
            control: true,
            cell: (row) =>
              row.voided ? (
                <Badge color="gray">{t.corrections.voided}</Badge>
              ) : (
                (isAdmin || roleFor(row.createdBy, row.timestamp) === 'USER') && (
                  <ConfirmButton
                    label={t.stock.undo}
                    needs="USER"
                    variant="subtle"
                    size="compact-xs"
                    action={{
                      question: t.places.undoQuestion(row.itemName, row.fromLocationPath),
                      send: (attempt) =>
                        revalue(
                          { note: t.places.undoNote, corrections: [{ transferId: row.id, void: true }] },
                          attempt,
                        ),
                      notice: () => t.stock.undone,
                    }}
                  />
                )
              ),
          },
        ]}
      />
    </Panel>
  );
}
