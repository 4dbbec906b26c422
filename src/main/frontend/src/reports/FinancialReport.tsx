import { Group, Text } from '@mantine/core';
import { keepPreviousData } from '@tanstack/react-query';
import { queries } from '../api/client';
import { fieldErrorsOf } from '../errors/ApiError';
import { Loaded } from '../errors/Loaded';
import { useTexts } from '../i18n/language';
import { ExportMenu } from '../lists/ExportMenu';
import { useListParams } from '../lists/useListParams';
import { SupplierFilter } from '../suppliers/SupplierSelect';
import { Panel } from '../ui/Panel';
import { PrintButton } from '../ui/PrintButton';
import { PeriodFilter, usePeriod } from './PeriodFilter';
import { SummaryTable } from './SummaryTable';

export function FinancialReport() {
  const t = useTexts();
  const list = useListParams();
  const filter = { ...usePeriod(list, 'thisYear'), supplierId: list.get('supplierId') };
  const summary = queries.useQuery(
    'get',
    '/api/analytics/financial/summary',
    { params: { query: filter } },
    { placeholderData: keepPreviousData },
  );
  const faults = fieldErrorsOf(summary.error);

  return (
    <Panel
      title={t.reports.financial}
      aside={
        <Group gap="xs" className="screen-only">
          <ExportMenu list="financial-summary" filter={{ ...filter, readable: true }} size="xs" />
          <PrintButton size="xs" />
        </Group>
      }
    >
      <div className="filters">
        <SupplierFilter list={list} />
        <PeriodFilter list={list} period={filter} faults={faults} />
      </div>
      {!faults.from && !faults.to && (
        <Loaded query={summary}>{(totals) => <SummaryTable summary={totals} supplierId={filter.supplierId} />}</Loaded>
      )}
      <Text size="xs" c="dimmed">
        {summary.data && t.reports.methods[summary.data.method]} {t.reports.bothDays}
      </Text>
    </Panel>
  );
}
