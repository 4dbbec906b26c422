import { Outlet, useLocation } from 'react-router';
import { useTexts } from '../i18n/language';
import { useRecentSales } from '../selling/useRecentSales';
import { LinkTabs } from '../ui/LinkTabs';
import { Screen } from '../ui/Screen';

export function ReportsScreen() {
  const t = useTexts();
  const path = useLocation().pathname.replace(/\/$/, '');
  const { priced } = useRecentSales();
  const tabs = [
    { to: '/reports', label: t.reports.financial },
    { to: '/reports/valuation', label: t.reports.valuation },
    ...(priced || path === '/reports/margins' ? [{ to: '/reports/margins', label: t.sales.margins }] : []),
    { to: '/reports/turnover', label: t.turnover.title },
    { to: '/reports/idle', label: t.turnover.idle },
    { to: '/reports/history', label: t.stock.history },
    { to: '/reports/books', label: t.corrections.tab },
    { to: '/month-end', label: t.monthEnd.title },
  ];
  return (
    <Screen title={t.reports.title}>
      <LinkTabs label={t.reports.title} tabs={tabs.map((tab) => ({ ...tab, current: tab.to === path }))} />
      <Outlet />
    </Screen>
  );
}
