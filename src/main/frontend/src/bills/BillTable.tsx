import { Badge } from '@mantine/core';
import { keepPreviousData } from '@tanstack/react-query';
import { queries } from '../api/client';
import type { Bill, QueryOf } from '../api/types';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { PagedTable } from '../lists/PagedTable';
import { type ListParams, useListParams } from '../lists/useListParams';
import { usePlaceUsage } from '../places/placeQueries';
import { Panel } from '../ui/Panel';
import { RecordLink } from '../ui/RecordLink';

const COLORS: Record<Bill['status'], string> = { DRAFT: 'yellow', BOOKED: 'brand', VOID: 'gray' };

type Filter = QueryOf<'/api/bills'>;

export function BillBadge({ bill }: { bill: Bill }) {
  return <Badge color={COLORS[bill.status]}>{useTexts().bills.statuses[bill.status]}</Badge>;
}

const useBills = (filter: Filter, list: ListParams, enabled = true) =>
  queries.useQuery(
    'get',
    '/api/bills',
    { params: { query: { ...filter, ...list.paging } } },
    { placeholderData: keepPreviousData, enabled },
  );

export function BillTable({ list, filter, empty }: { list: ListParams; filter: Filter; empty?: string }) {
  const t = useTexts();
  const format = useFormats();
  return (
    <PagedTable
      label={t.bills.title}
      query={useBills(filter, list)}
      list={list}
      rowKey={(bill) => bill.id}
      empty={empty ?? t.bills.none}
      columns={[
        {
          title: t.events.fields.number,
          sort: 'number',
          cell: (bill) => <RecordLink list="bills" id={bill.id} name={bill.number} detail={bill.supplierName} />,
        },
        { title: t.common.date, sort: 'date', from: 'xs', cell: (bill) => format.day(bill.date) },
        { title: t.common.status, sort: 'status', cell: (bill) => <BillBadge bill={bill} /> },
        {
          title: t.bills.total,
          sort: 'total',
          numeric: true,
          cell: (bill) => format.moneyIn(bill.total, bill.currency),
        },
      ]}
    />
  );
}

/** On the page of a record, if that has any. */
export function BillsPanel({ filter }: { filter: Filter }) {
  const t = useTexts();
  const list = useListParams('date,desc', 'bills.');
  const any = useBills(filter, list, usePlaceUsage().bills).data?.totalElements;
  return (
    Boolean(any) && (
      <div className="screen-only">
        <Panel title={t.bills.title}>
          <BillTable list={list} filter={filter} />
        </Panel>
      </div>
    )
  );
}
