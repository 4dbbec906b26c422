import type { Schemas } from '../api/types';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { DataTable } from '../lists/DataTable';
import { Detail } from '../ui/RecordLink';

interface Line {
  label: string;
  quantity: number;
  value: number;
  /** Set on the two balances. The lines between them are flows. */
  day?: string;
}

/** What left the store is shown as negative, so that each column adds up from top to bottom. */
export function SummaryTable({ summary }: { summary: Schemas['FinancialSummary'] }) {
  const t = useTexts();
  const format = useFormats();
  const lines: Line[] = [
    { label: t.reports.opening, quantity: summary.openingQty, value: summary.openingValue, day: summary.fromDate },
    { label: t.reports.purchases, quantity: summary.purchasesQty, value: summary.purchasesCost },
    { label: t.reports.returnsIn, quantity: summary.returnsInQty, value: summary.returnsInCost },
    { label: t.reports.cogs, quantity: -summary.cogsQty, value: -summary.cogsCost },
    { label: t.reports.writeOffs, quantity: -summary.writeOffQty, value: -summary.writeOffCost },
    { label: t.reports.ending, quantity: summary.endingQty, value: summary.endingValue, day: summary.toDate },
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
              <span className="user-text">{weighted(line, line.label)}</span>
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
