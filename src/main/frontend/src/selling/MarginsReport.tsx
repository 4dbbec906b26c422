import { NativeSelect, Text } from '@mantine/core';
import { queries } from '../api/client';
import { type QueryOf, type Schemas } from '../api/types';
import { ChartPanel } from '../charts/ChartPanel';
import { fieldErrorsOf } from '../errors/ApiError';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { type Column } from '../lists/DataTable';
import { ExportMenu } from '../lists/ExportMenu';
import { optionsOf } from '../lists/filters';
import { PagedTable } from '../lists/PagedTable';
import { useListParams } from '../lists/useListParams';
import { PeriodFilter, usePeriod } from '../reports/PeriodFilter';
import { Figures } from '../ui/Figures';
import { Panel } from '../ui/Panel';
import { Detail, RecordLink } from '../ui/RecordLink';

type Margin = Schemas['Margin'];

const useMargins = (query: QueryOf<'/api/analytics/margins'>) =>
  queries.useQuery('get', '/api/analytics/margins', { params: { query } });

export function MarginsReport() {
  const t = useTexts();
  const format = useFormats();
  const list = useListParams();
  const by = list.oneOf('by', t.sales.groupings) ?? 'MONTH';
  const filter = { ...usePeriod(list, 'twelveMonths'), by };
  const margins = useMargins({ ...filter, ...list.paging });
  const charted = useMargins({ ...filter, size: by === 'MONTH' ? 1000 : 10 });
  const faults = fieldErrorsOf(margins.error);
  const sound = !faults.from && !faults.to;
  const totals = margins.data?.totals;
  const nameOf = ({ name }: Margin) => (name == null ? t.monthEnd.noGroup : by === 'MONTH' ? format.month(name) : name);
  const shareOf = ({ margin, revenue }: Pick<Margin, 'margin' | 'revenue'>) =>
    revenue > 0 && format.percent(margin / revenue);
  const amount = (name: 'revenue' | 'cost'): Column<Margin> => ({
    title: t.sales[name],
    sort: name,
    numeric: true,
    cell: (row) => format.money(row[name]),
  });
  const totalShare = totals && shareOf(totals);

  return (
    <>
      <Panel
        title={t.sales.margins}
        aside={<ExportMenu list="margins" filter={{ ...filter, readable: true }} size="xs" />}
      >
        <div className="filters">
          <NativeSelect
            label={t.monthEnd.groupBy}
            data={optionsOf(t.sales.groupings)}
            value={by}
            onChange={(event) => list.set({ by: event.currentTarget.value, sort: null })}
          />
          <PeriodFilter list={list} period={filter} faults={faults} />
        </div>
      </Panel>
      {sound && (
        <>
          <Figures
            figures={[
              { label: t.sales.revenue, value: format.money(totals?.revenue), note: t.sales.afterReturns },
              { label: t.sales.cost, value: format.money(totals?.cost) },
              {
                label: t.sales.margin,
                value: format.money(totals?.margin),
                note: totalShare ? t.sales.ofRevenue(totalShare) : undefined,
                alarming: (totals?.margin ?? 0) < 0,
              },
              { label: t.sales.unpriced, value: format.money(totals?.unpricedCost), note: t.sales.unpricedHint },
            ]}
          />
          <ChartPanel
            title={t.sales.groupings[by]}
            note={by === 'MONTH' ? t.sales.afterReturns : t.sales.best}
            kind={by === 'MONTH' ? 'columns' : 'bars'}
            height={by === 'MONTH' ? 250 : 340}
            query={{ ...charted, data: charted.data?.content }}
            pointsOf={(rows) => rows.map((row) => ({ label: nameOf(row), revenue: row.revenue, margin: row.margin }))}
            series={[
              { name: 'revenue', label: t.sales.revenue },
              { name: 'margin', label: t.sales.margin },
            ]}
            formatValue={format.roundMoney}
          />
          <Panel>
            <PagedTable
              label={t.sales.margins}
              query={margins}
              list={list}
              rowKey={(row) => row.key ?? ''}
              empty={t.sales.noSales}
              columns={[
                {
                  title: t.common.name,
                  sort: 'name',
                  cell: (row) =>
                    by === 'ITEM' ? (
                      <RecordLink list="items" id={row.key ?? ''} name={nameOf(row)} detail={row.sku} />
                    ) : (
                      <span className="user-text">{nameOf(row)}</span>
                    ),
                },
                by === 'ITEM' && {
                  title: t.sales.soldQty,
                  sort: 'soldQty',
                  numeric: true,
                  from: 'sm',
                  cell: (row) => format.quantity(row.soldQty, row.unit),
                },
                amount('revenue'),
                { ...amount('cost'), from: 'xs' },
                {
                  title: t.sales.margin,
                  sort: 'margin',
                  numeric: true,
                  cell: (row) => (
                    <>
                      <Text span inherit c={row.margin < 0 ? 'red.9' : undefined}>
                        {format.money(row.margin)}
                      </Text>
                      <Detail>{shareOf(row)}</Detail>
                    </>
                  ),
                },
                Boolean(totals?.unpricedCost) && {
                  title: t.sales.unpriced,
                  sort: 'unpricedCost',
                  numeric: true,
                  from: 'md',
                  cell: (row) => format.money(row.unpricedCost || null),
                },
              ]}
            />
            <Text size="xs" c="dimmed">
              {t.sales.followsCosts}
            </Text>
          </Panel>
        </>
      )}
    </>
  );
}
