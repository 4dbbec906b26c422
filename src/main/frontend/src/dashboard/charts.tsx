import { queries } from '../api/client';
import { ChartPanel } from '../charts/ChartPanel';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { useTwelveMonths } from '../reports/useTwelveMonths';
import { useStockValue } from './dashboardQueries';

const LARGEST_SUPPLIERS = 12;

export function StockValueChart() {
  const t = useTexts();
  const format = useFormats();
  return (
    <ChartPanel
      title={t.dashboard.stockValue}
      note={t.common.twelveMonths}
      kind="area"
      query={useStockValue()}
      pointsOf={(days) => days.map(({ date, totalValue }) => ({ label: format.day(date), totalValue }))}
      series={[{ name: 'totalValue', label: t.items.stockValue }]}
      formatValue={format.roundMoney}
    />
  );
}

export function MonthlyMovementChart() {
  const t = useTexts();
  const format = useFormats();
  const period = useTwelveMonths();
  return (
    <ChartPanel
      title={t.dashboard.monthly}
      note={t.dashboard.units}
      kind="columns"
      query={queries.useQuery('get', '/api/analytics/monthly-stock-movement', { params: { query: period } })}
      pointsOf={(months) => months.map((month) => ({ ...month, label: format.month(month.month) }))}
      series={[
        { name: 'stockIn', label: t.stock.in },
        { name: 'stockOut', label: t.stock.out },
      ]}
      formatValue={format.number}
    />
  );
}

export function StockBySupplierChart() {
  const t = useTexts();
  const format = useFormats();
  const stock = queries.useQuery('get', '/api/analytics/stock-per-supplier');
  const isCut = (stock.data?.length ?? 0) > LARGEST_SUPPLIERS;
  return (
    <ChartPanel
      title={t.dashboard.bySupplier}
      note={isCut ? t.dashboard.largest(LARGEST_SUPPLIERS) : t.dashboard.units}
      kind="bars"
      height={340}
      query={stock}
      pointsOf={(suppliers) =>
        suppliers.slice(0, LARGEST_SUPPLIERS).map((one) => ({ ...one, label: one.supplierName }))
      }
      series={[{ name: 'totalQuantity', label: t.dashboard.units }]}
      formatValue={format.number}
    />
  );
}
