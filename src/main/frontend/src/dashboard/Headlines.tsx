import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { Figures } from '../ui/Figures';
import { useLowItems, useOverdueOrders, useStockValue } from './dashboardQueries';

export function Headlines({ itemCount }: { itemCount: number }) {
  const t = useTexts();
  const format = useFormats();
  const stockValue = useStockValue().data?.at(-1)?.totalValue;
  const low = useLowItems().data?.totalElements;
  const overdue = useOverdueOrders().data?.totalElements;

  return (
    <Figures
      figures={[
        { label: t.items.stockValue, value: format.money(stockValue), to: '/reports/valuation' },
        { label: t.items.title, value: format.number(itemCount), to: '/items?inactive=true' },
        {
          label: t.items.belowMinimum,
          value: format.number(low),
          alarming: Boolean(low),
          to: '/items?belowMinimumOnly=true',
        },
        {
          label: t.dashboard.overdue,
          value: format.number(overdue),
          alarming: Boolean(overdue),
          to: '/orders?overdue=true',
        },
      ]}
    />
  );
}
