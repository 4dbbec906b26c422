import { Badge, Text } from '@mantine/core';
import { keepPreviousData } from '@tanstack/react-query';
import { queries } from '../api/client';
import type { Entry, QueryOf } from '../api/types';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { PagedTable } from '../lists/PagedTable';
import type { ListParams } from '../lists/useListParams';
import { Detail, RecordLink } from '../ui/RecordLink';
import { ReverseButton } from './ReverseButton';

interface Props {
  list: ListParams;
  filter: QueryOf<'/api/stock-history/search'>;
}

/** The ledger's entries. Those of a single item show its balance and can be reversed. */
export function HistoryTable({ list, filter }: Props) {
  const t = useTexts();
  const format = useFormats();
  const ofOneItem = filter.itemId !== undefined;
  const entries = queries.useQuery(
    'get',
    '/api/stock-history/search',
    { params: { query: { ...filter, ...list.paging } } },
    { placeholderData: keepPreviousData },
  );

  return (
    <PagedTable
      label={t.stock.history}
      query={entries}
      list={list}
      rowKey={(entry) => entry.id}
      empty={t.stock.noEntries}
      columns={[
        { title: t.common.date, sort: 'timestamp', from: 'xs', cell: (entry) => format.instant(entry.timestamp) },
        !ofOneItem && {
          title: t.items.item,
          sort: 'itemName',
          cell: (entry) => <RecordLink list="items" id={entry.itemId} name={entry.itemName} detail={entry.sku} />,
        },
        { title: t.stock.reason, sort: 'reason', cell: (entry) => <Cause entry={entry} /> },
        { title: t.stock.bookedBy, sort: 'createdBy', from: 'lg', cell: (entry) => entry.createdBy },
        {
          title: t.common.quantity,
          sort: 'change',
          numeric: true,
          cell: ({ change }) => (
            <Text span inherit fw={600} c={change > 0 ? 'brand' : undefined}>
              {format.change(change || null)}
            </Text>
          ),
        },
        ofOneItem && {
          title: t.items.onHand,
          numeric: true,
          from: 'xs',
          cell: (entry) => format.number(entry.quantityAfter),
        },
        { title: t.stock.value, sort: 'value', numeric: true, from: 'md', cell: (entry) => format.money(entry.value) },
        ofOneItem && { title: t.common.actions, control: true, cell: (entry) => <ReverseButton entry={entry} /> },
      ]}
    />
  );
}

function Cause({ entry }: { entry: Entry }) {
  const t = useTexts();
  const format = useFormats();
  const newPrice = entry.reason === 'PRICE_CHANGE' && format.money(entry.priceAtChange);
  return (
    <>
      {t.reasons[entry.reason]} {entry.reversalOf && <Badge color="yellow">{t.stock.reversal}</Badge>}
      {entry.reversedBy && <Badge color="gray">{t.stock.reversed}</Badge>}
      <Detail>{[newPrice, entry.reference, entry.note].filter(Boolean).join(' · ')}</Detail>
      <Text hiddenFrom="xs" size="xs" c="dimmed">
        {format.dayOfInstant(entry.timestamp)}
      </Text>
    </>
  );
}
