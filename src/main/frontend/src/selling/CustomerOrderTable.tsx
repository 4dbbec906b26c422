import { Badge, Stack } from '@mantine/core';
import { keepPreviousData } from '@tanstack/react-query';
import { queries } from '../api/client';
import { type QueryOf, type Reservation } from '../api/types';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { PagedTable } from '../lists/PagedTable';
import { type ListParams } from '../lists/useListParams';
import { Detail, RecordLink } from '../ui/RecordLink';
import { HandOverButton } from './HandOverForm';
import { byItem } from './orderLines';

export function OrderState({ order }: { order: Reservation }) {
  const t = useTexts();
  return order.status === 'OPEN' ? (
    <Badge color={order.ready ? 'brand' : 'yellow'}>
      {order.ready ? t.reservations.ready : t.reservations.waiting}
    </Badge>
  ) : (
    <Badge color="gray">{t.reservations.statuses[order.status]}</Badge>
  );
}

const LINES_SHOWN = 4;

export function CustomerOrderTable({ list, filter }: { list: ListParams; filter: QueryOf<'/api/reservations'> }) {
  const t = useTexts();
  const format = useFormats();
  const orders = queries.useQuery(
    'get',
    '/api/reservations',
    { params: { query: { ...filter, ...list.paging } } },
    { placeholderData: keepPreviousData },
  );

  function linesOf(order: Reservation) {
    const lines = byItem(order.lines).sort((one, other) => Number(other.short > 0) - Number(one.short > 0));
    const some = (quantity: number, unit?: string | null) => (quantity ? format.quantity(quantity, unit) : null);
    return (
      <>
        {lines.slice(0, LINES_SHOWN).map(({ itemId, itemName, quantity, fulfilled, short, unit }) => (
          <div key={itemId}>
            <RecordLink
              list="items"
              id={itemId}
              name={itemName}
              detail={t.reservations.progress(
                format.quantity(quantity, unit),
                some(fulfilled, unit),
                some(short, unit),
              )}
            />
          </div>
        ))}
        <Detail>{lines.length > LINES_SHOWN && t.events.more(lines.length - LINES_SHOWN)}</Detail>
      </>
    );
  }

  return (
    <PagedTable
      label={t.reservations.title}
      query={orders}
      list={list}
      rowKey={(row) => row.id}
      empty={t.reservations.none}
      columns={[
        {
          title: t.stock.reference,
          sort: 'reference',
          cell: (row) => (
            <>
              <RecordLink list="sales" id={row.id} name={row.reference} detail={row.customer} />
              <Detail>{format.dayOfInstant(row.createdAt)}</Detail>
            </>
          ),
        },
        { title: t.items.title, cell: linesOf },
        { title: t.events.fields.dueOn, sort: 'dueOn', from: 'sm', cell: (row) => format.day(row.dueOn) },
        {
          title: t.common.status,
          control: true,
          cell: (row) => (
            <Stack gap={4} align="flex-end">
              <OrderState order={row} />
              {row.lines.some(({ ready }) => ready > 0) && (
                <HandOverButton reservation={row} variant="subtle" size="compact-xs" />
              )}
            </Stack>
          ),
        },
      ]}
    />
  );
}
