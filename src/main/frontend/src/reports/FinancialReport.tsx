import { Group, NativeSelect, Text } from '@mantine/core';
import { keepPreviousData } from '@tanstack/react-query';
import { queries } from '../api/client';
import { fieldErrorsOf } from '../errors/ApiError';
import { Loaded } from '../errors/Loaded';
import { DayField } from '../forms/DayField';
import { useTexts } from '../i18n/language';
import { ExportMenu } from '../lists/ExportMenu';
import { optionsOf } from '../lists/filters';
import { useListParams } from '../lists/useListParams';
import { useSession } from '../session/session';
import { SupplierFilter } from '../suppliers/SupplierSelect';
import { Panel } from '../ui/Panel';
import { PrintButton } from '../ui/PrintButton';
import { periodsUntil } from './periods';
import { SummaryTable } from './SummaryTable';

export function FinancialReport() {
  const t = useTexts();
  const list = useListParams();
  const periods = periodsUntil(useSession().settings.today);
  const from = list.get('from') ?? periods.thisYear.from;
  const to = list.get('to') ?? periods.thisYear.to;
  const filter = { from, to, supplierId: list.get('supplierId') };
  const summary = queries.useQuery(
    'get',
    '/api/analytics/financial/summary',
    { params: { query: filter } },
    { placeholderData: keepPreviousData },
  );
  const faults = fieldErrorsOf(summary.error);
  const preset = Object.entries(periods).find(([, period]) => period.from === from && period.to === to)?.[0];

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
        <NativeSelect
          label={t.reports.period}
          className="screen-only"
          data={[...optionsOf(t.reports.periods), { value: '', label: t.reports.custom, disabled: true }]}
          value={preset ?? ''}
          onChange={(event) => list.set({ ...periods[event.currentTarget.value as keyof typeof periods] })}
        />
        <DayField filter label={t.reports.from} {...list.filter('from')} value={from} error={faults.from} />
        <DayField filter label={t.reports.to} {...list.filter('to')} value={to} error={faults.to} />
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
