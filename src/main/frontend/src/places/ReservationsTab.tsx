import { Badge, Stack } from '@mantine/core';
import { keepPreviousData } from '@tanstack/react-query';
import { queries } from '../api/client';
import type { QueryOf } from '../api/types';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { ToggleFilter } from '../lists/filters';
import { PagedTable } from '../lists/PagedTable';
import { SearchField } from '../lists/SearchField';
import { useListParams, type ListParams } from '../lists/useListParams';
import { Panel } from '../ui/Panel';
import { Detail, RecordLink } from '../ui/RecordLink';
import { FulfilButton, ReleaseButton } from './reservationForms';

export function ReservationsTab() {
  const t = useTexts();
  const list = useListParams('createdAt,desc');
  return (
    <Panel>
      <div className="filters">
        <SearchField label={t.stock.reference} {...list.filter('reference')} />
        <ToggleFilter label={t.reservations.withClosed} {...list.filter('closed')} />
      </div>
      <ReservationTable
        list={list}
        filter={{ reference: list.get('reference'), status: list.get('closed') ? undefined : 'OPEN' }}
      />
    </Panel>
  );
}

export function ReservationTable({ list, filter }: { list: ListParams; filter: QueryOf<'/api/reservations'> }) {
  const t = useTexts();
  const format = useFormats();
  const reservations = queries.useQuery(
    'get',
    '/api/reservations',
    { params: { query: { ...filter, ...list.paging } } },
    { placeholderData: keepPreviousData },
  );

  return (
    <PagedTable
      label={t.reservations.title}
      query={reservations}
      list={list}
      rowKey={(row) => row.id}
      empty={t.reservations.none}
      columns={[
        {
          title: t.stock.reference,
          sort: 'reference',
          cell: (row) => (
            <>
              <b className="user-text">{row.reference}</b>
              <Detail>{format.dayOfInstant(row.createdAt)}</Detail>
            </>
          ),
        },
        {
          title: t.items.title,
          cell: (row) =>
            row.lines.map(({ itemId, itemName, quantity, fulfilled, unit }) => (
              <div key={itemId}>
                <RecordLink
                  list="items"
                  id={itemId}
                  name={itemName}
                  detail={t.reservations.progress(
                    format.quantity(quantity, unit),
                    fulfilled ? format.quantity(fulfilled, unit) : null,
                  )}
                />
              </div>
            )),
        },
        { title: t.reservations.until, sort: 'expiresAt', from: 'sm', cell: (row) => format.instant(row.expiresAt) },
        {
          title: t.common.actions,
          control: true,
          cell: (row) =>
            row.status === 'OPEN' ? (
              <Stack gap={0} align="flex-end">
                <FulfilButton reservation={row} />
                <ReleaseButton reservation={row} />
              </Stack>
            ) : (
              <Badge color="gray">{t.reservations.statuses[row.status]}</Badge>
            ),
        },
      ]}
    />
  );
}
