import { Text } from '@mantine/core';
import { keepPreviousData } from '@tanstack/react-query';
import { queries } from '../api/client';
import { DayField } from '../forms/DayField';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { ExportMenu } from '../lists/ExportMenu';
import { PagedTable } from '../lists/PagedTable';
import { useListParams } from '../lists/useListParams';
import { useSession } from '../session/session';
import { SupplierFilter } from '../suppliers/SupplierSelect';
import { Panel } from '../ui/Panel';
import { RecordLink } from '../ui/RecordLink';

export function ValuationReport() {
  const t = useTexts();
  const format = useFormats();
  const { today } = useSession().settings;
  const list = useListParams('itemName,asc');
  const asOf = list.get('asOf') ?? today;
  const supplierId = list.get('supplierId');
  const values = queries.useQuery(
    'get',
    '/api/analytics/valuation',
    { params: { query: { asOf, supplierId, ...list.paging } } },
    { placeholderData: keepPreviousData },
  );
  const total = queries.useQuery('get', '/api/analytics/stock-value', {
    params: { query: { start: asOf, end: asOf, supplierId } },
  });

  return (
    <Panel
      title={t.reports.valuation}
      aside={<ExportMenu list="valuation" filter={{ asOf, supplierId, readable: true }} size="xs" />}
    >
      <div className="filters">
        <DayField filter label={t.reports.asOf} {...list.filter('asOf')} value={asOf} />
        <SupplierFilter list={list} />
        <div style={{ marginLeft: 'auto' }} className="numeric">
          <Text size="sm" c="dimmed">
            {t.reports.totalValue}
          </Text>
          <Text fz={24} fw={650}>
            {format.money(total.data?.[0]?.totalValue)}
          </Text>
        </div>
      </div>
      <PagedTable
        label={t.reports.valuation}
        query={values}
        list={list}
        rowKey={(row) => row.itemId}
        empty={t.reports.noStock}
        columns={[
          {
            title: t.items.item,
            sort: 'itemName',
            cell: (row) => <RecordLink list="items" id={row.itemId} name={row.itemName} />,
          },
          { title: t.items.sku, sort: 'sku', from: 'xs', cell: (row) => row.sku },
          {
            title: t.common.quantity,
            sort: 'quantity',
            numeric: true,
            cell: (row) => format.quantity(row.quantity, row.unit),
          },
          { title: t.items.stockValue, sort: 'stockValue', numeric: true, cell: (row) => format.money(row.stockValue) },
        ]}
      />
    </Panel>
  );
}
