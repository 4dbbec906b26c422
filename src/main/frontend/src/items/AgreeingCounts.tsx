import { Title } from '@mantine/core';
import { queries } from '../api/client';
import type { Item } from '../api/types';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { PagedTable } from '../lists/PagedTable';
import { useListParams } from '../lists/useListParams';
import { Detail } from '../ui/RecordLink';

/** They have booked nothing, and so are no entries. Still, they hold the stock of their day. */
export function AgreeingCounts({ item }: { item: Item }) {
  const t = useTexts();
  const format = useFormats();
  const list = useListParams(undefined, 'counts.');
  const counts = queries.useQuery('get', '/api/inventory/{id}/agreeing-counts', {
    params: { path: { id: item.id }, query: list.paging },
  });
  return (
    Boolean(counts.data?.totalElements) && (
      <>
        <Title order={3} size="sm">
          {t.stock.agreeingCounts}
        </Title>
        <PagedTable
          label={t.stock.agreeingCounts}
          query={counts}
          list={list}
          rowKey={(count) => count.id}
          columns={[
            { title: t.common.date, cell: (count) => format.instant(count.timestamp) },
            { title: t.stock.bookedBy, from: 'xs', cell: (count) => count.createdBy },
            {
              title: t.stock.counted,
              numeric: true,
              cell: (count) => (
                <>
                  {format.quantity(count.counted, item.unit)}
                  <Detail>{count.partial && t.stock.inOnePlace}</Detail>
                </>
              ),
            },
          ]}
        />
      </>
    )
  );
}
