import { Anchor } from '@mantine/core';
import { createSearchParams, Link } from 'react-router';
import type { Schemas } from '../api/types';
import { useTexts } from '../i18n/language';
import { ISO_DAY } from '../i18n/typedInput';
import { useFormats } from '../i18n/useFormats';
import { DataTable } from '../lists/DataTable';
import { Detail } from '../ui/RecordLink';

import dayjs from 'dayjs';
import { usePlaceUsage } from '../places/placeQueries';

interface Line {
  label: string;
  quantity: number;
  value: number;
  /** Set on the two balances. The lines between them are flows. */
  day?: string;
  to: string;
}

/** What left the store is shown as negative, so that each column adds up from top to bottom. */
export function SummaryTable({ summary, supplierId }: { summary: Schemas['FinancialSummary']; supplierId?: string }) {
  const t = useTexts();
  const format = useFormats();
  const { making } = usePlaceUsage();
  const address = (path: string, query: Record<string, string>) =>
    `/reports/${path}?${createSearchParams({ ...query, ...(supplierId && { supplierId }) })}`;
  const entries = (summaryLine: string) =>
    address('history', { summaryLine, startDate: summary.fromDate, endDate: summary.toDate });
  const dayBefore = dayjs(summary.fromDate).subtract(1, 'day').format(ISO_DAY);
  const lines: Line[] = [
    {
      label: t.reports.opening,
      quantity: summary.openingQty,
      value: summary.openingValue,
      day: summary.fromDate,
      to: address('valuation', { asOf: dayBefore }),
    },
    {
      label: t.reports.purchases,
      quantity: summary.purchasesQty,
      value: summary.purchasesCost,
      to: entries('PURCHASES'),
    },
    {
      label: t.reports.returnsIn,
      quantity: summary.returnsInQty,
      value: summary.returnsInCost,
      to: entries('RETURNS_IN'),
    },
    ...(summary.madeQty === 0 && summary.usedQty === 0
      ? []
      : [
          {
            label: making ? t.making.made : t.merge.mergedIn,
            quantity: summary.madeQty,
            value: summary.madeCost,
            to: entries('MADE'),
          },
          {
            label: making ? t.making.usedInBuilds : t.merge.mergedOut,
            quantity: -summary.usedQty,
            value: -summary.usedCost,
            to: entries('USED'),
          },
        ]),
    { label: t.reports.cogs, quantity: -summary.cogsQty, value: -summary.cogsCost, to: entries('COGS') },
    {
      label: t.reports.writeOffs,
      quantity: -summary.writeOffQty,
      value: -summary.writeOffCost,
      to: entries('WRITE_OFF'),
    },
    {
      label: t.reports.ending,
      quantity: summary.endingQty,
      value: summary.endingValue,
      day: summary.toDate,
      to: address('valuation', { asOf: summary.toDate }),
    },
  ];
  const weighted = (line: Line, text: string) => (line.day ? <b>{text}</b> : text);

  return (
    <DataTable
      label={t.reports.financial}
      rows={lines}
      rowKey={(line) => line.label}
      columns={[
        {
          title: t.reports.line,
          cell: (line) => (
            <>
              <Anchor component={Link} to={line.to} inherit className="user-text">
                {weighted(line, line.label)}
              </Anchor>
              <Detail>{line.day && format.day(line.day)}</Detail>
            </>
          ),
        },
        { title: t.common.quantity, numeric: true, cell: (line) => weighted(line, format.number(line.quantity)) },
        { title: t.stock.value, numeric: true, cell: (line) => weighted(line, format.money(line.value)) },
      ]}
    />
  );
}
