import { Badge, Box, Stack, Text } from '@mantine/core';
import { keepPreviousData } from '@tanstack/react-query';
import { queries } from '../api/client';
import type { Entry, QueryOf } from '../api/types';
import { CorrectButton } from '../corrections/CorrectForm';
import { CorrectionTrail } from '../corrections/CorrectionTrail';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { PagedTable } from '../lists/PagedTable';
import type { ListParams } from '../lists/useListParams';
import { useAllocationText } from '../places/useAllocationText';
import { Detail, RecordLink } from '../ui/RecordLink';
import { costPerUnit } from './costPerUnit';
import { ReverseButton } from './ReverseButton';

interface Props {
  list: ListParams;
  filter: QueryOf<'/api/stock-history/search'>;
}

/** What a unit of a receipt was bought for, and otherwise what a unit was worth in the books. */
function unitCostOf({ unitCost, value, change }: Entry) {
  return change === 0 ? null : (unitCost ?? costPerUnit(value, change));
}

const itemOf = (entry: Entry) => <RecordLink list="items" id={entry.itemId} name={entry.itemName} detail={entry.sku} />;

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
        {
          title: t.common.date,
          sort: 'timestamp',
          from: 'xs',
          cell: (entry) => (
            <>
              <Box style={{ whiteSpace: 'nowrap' }}>{format.dayOfInstant(entry.timestamp)}</Box>
              <Detail>{format.time(entry.timestamp)}</Detail>
            </>
          ),
        },
        !ofOneItem && {
          title: t.items.item,
          sort: 'itemName',
          from: 'xs',
          cell: itemOf,
        },
        {
          title: t.stock.reason,
          sort: 'reason',
          cell: (entry) => (
            <>
              {!ofOneItem && <Box hiddenFrom="xs">{itemOf(entry)}</Box>}
              <Cause entry={entry} />
            </>
          ),
        },
        { title: t.stock.bookedBy, sort: 'createdBy', from: 'lg', cell: (entry) => entry.createdBy },
        {
          title: t.common.quantity,
          sort: 'change',
          numeric: true,
          cell: (entry) => (
            <>
              <Text span inherit fw={600} c={entry.change > 0 ? 'brand' : undefined}>
                {format.change(entry.change || null, entry.unit)}
              </Text>
              <Box hiddenFrom="sm">
                <Detail>
                  {entry.change === 0
                    ? entry.value !== 0 && format.moneyChange(entry.value)
                    : format.unitCost(unitCostOf(entry))}
                </Detail>
              </Box>
            </>
          ),
        },
        { title: t.stock.unitCost, numeric: true, from: 'sm', cell: (entry) => format.unitCost(unitCostOf(entry)) },
        ofOneItem && {
          title: t.items.onHand,
          numeric: true,
          from: 'xs',
          cell: (entry) => format.quantity(entry.voided ? null : entry.quantityAfter, entry.unit),
        },
        { title: t.stock.value, sort: 'value', numeric: true, from: 'md', cell: (entry) => format.money(entry.value) },
        {
          title: t.common.actions,
          control: true,
          cell: (entry) => (
            <Stack gap={0} align="flex-end">
              <CorrectButton entry={entry} />
              {ofOneItem && <ReverseButton entry={entry} />}
            </Stack>
          ),
        },
      ]}
    />
  );
}

function Cause({ entry }: { entry: Entry }) {
  const t = useTexts();
  const format = useFormats();
  const placesOf = useAllocationText();
  const details = [
    entry.reason === 'PRICE_CHANGE' && format.unitCost(entry.priceAtChange),
    entry.counted != null && t.stock.countedAs(format.quantity(entry.counted, entry.unit)),
    entry.landedCost !== 0 && `${t.corrections.landedCost} ${format.money(entry.landedCost)}`,
    entry.billedDifference !== 0 && `${t.bills.difference} ${format.moneyChange(entry.billedDifference)}`,
    entry.unitValue != null && t.writeDown.to(format.unitCost(entry.unitValue)),
    entry.late && t.closing.lateEntry,
    entry.customer,
    entry.revenue != null && !entry.voided && `${t.sales.revenue} ${format.money(entry.revenue)}`,
    !entry.orderId && entry.reference,
    entry.kitId && t.making.inKit(format.number(entry.kitQuantity)),
    entry.note,
    placesOf(entry),
  ];

  return (
    <>
      {t.reasons[entry.reason]} {entry.late && <Badge color="yellow">{t.closing.lateBadge}</Badge>}{' '}
      {entry.reversalOf && <Badge color="yellow">{t.stock.reversal}</Badge>}
      {entry.reversedBy && <Badge color="gray">{t.stock.reversed}</Badge>}{' '}
      {entry.corrected && (
        <Badge color={entry.voided ? 'gray' : 'blue'}>
          {entry.voided ? t.corrections.voided : t.corrections.corrected}
        </Badge>
      )}
      {entry.orderId && (
        <div>
          <RecordLink list="orders" id={entry.orderId} name={entry.reference ?? ''} />
        </div>
      )}
      {entry.buildId && (
        <div>
          <RecordLink list="making/builds" id={entry.buildId} name={t.making.showBuild} />
        </div>
      )}
      <Detail>{details.filter(Boolean).join(' · ')}</Detail>
      {entry.corrected && <CorrectionTrail entryId={entry.id} />}
      <Text hiddenFrom="xs" size="xs" c="dimmed">
        {format.dayOfInstant(entry.timestamp)}
      </Text>
      <Text hiddenFrom="lg" size="xs" c="dimmed" className="user-text" lineClamp={1}>
        {entry.createdBy}
      </Text>
    </>
  );
}
