import { Text } from '@mantine/core';
import { keepPreviousData } from '@tanstack/react-query';
import { queries } from '../api/client';
import { ChartPanel } from '../charts/ChartPanel';
import { fieldErrorsOf } from '../errors/ApiError';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { ExportMenu } from '../lists/ExportMenu';
import { PagedTable } from '../lists/PagedTable';
import { useListParams } from '../lists/useListParams';
import { PeriodFilter, usePeriod } from '../reports/PeriodFilter';
import { SupplierFilter } from '../suppliers/SupplierSelect';
import { Panel } from '../ui/Panel';
import { Detail, RecordLink } from '../ui/RecordLink';

export function TurnoverReport() {
  const t = useTexts();
  const format = useFormats();
  const list = useListParams('outCost,desc');
  const filter = { ...usePeriod(list, 'twelveMonths'), supplierId: list.get('supplierId') };
  const items = queries.useQuery(
    'get',
    '/api/analytics/item-performance',
    { params: { query: { ...filter, ...list.paging } } },
    { placeholderData: keepPreviousData },
  );
  const faults = fieldErrorsOf(items.error);
  const whole = items.data?.curve.at(-1);
  const curve = whole?.outCost ? items.data?.curve : items.data && [];

  return (
    <>
      <Panel
        title={t.turnover.title}
        aside={<ExportMenu list="item-performance" filter={{ ...filter, readable: true }} size="xs" />}
      >
        <div className="filters">
          <SupplierFilter list={list} />
          <PeriodFilter list={list} period={filter} faults={faults} />
        </div>
        {!faults.from && !faults.to && (
          <PagedTable
            label={t.turnover.title}
            query={items}
            list={list}
            rowKey={(row) => row.itemId}
            empty={t.turnover.none}
            columns={[
              {
                title: t.items.item,
                sort: 'itemName',
                cell: (row) => <RecordLink list="items" id={row.itemId} name={row.itemName} detail={row.sku} />,
              },
              { title: t.turnover.class, cell: (row) => row.abc },
              {
                title: t.turnover.outCost,
                sort: 'outCost',
                numeric: true,
                cell: (row) => (
                  <>
                    {format.money(row.outCost)}
                    <Detail>{format.quantity(row.outQty, row.unit)}</Detail>
                  </>
                ),
              },
              {
                title: t.turnover.average,
                sort: 'averageStockValue',
                numeric: true,
                from: 'sm',
                cell: (row) => format.money(row.averageStockValue),
              },
              {
                title: t.turnover.turns,
                sort: 'turnover',
                numeric: true,
                from: 'xs',
                cell: (row) => format.rate(row.turnover),
              },
              {
                title: t.turnover.days,
                sort: 'daysOfStock',
                numeric: true,
                from: 'sm',
                cell: (row) => format.days(row.daysOfStock),
              },
            ]}
          />
        )}
        <Text size="xs" c="dimmed">
          {t.turnover.classHint}
        </Text>
      </Panel>
      {!faults.from && !faults.to && (
        <ChartPanel
          title={t.turnover.curve}
          note={t.turnover.curveNote}
          kind="area"
          query={{ ...items, data: curve }}
          pointsOf={(points) =>
            [{ items: 0, outCost: 0, abc: 'A' }, ...points].map((point) => ({
              label: `${format.percent(point.items / (whole?.items ?? 1))} · ${point.abc}`,
              share: point.outCost / (whole?.outCost ?? 1),
            }))
          }
          series={[{ name: 'share', label: t.turnover.outCost }]}
          formatValue={format.percent}
          mark={{ y: 0.8, label: format.percent(0.8) }}
        />
      )}
    </>
  );
}
