import { Outlet, useLocation } from 'react-router';
import { useTexts } from '../i18n/language';
import { LinkTabs } from '../ui/LinkTabs';
import { Screen } from '../ui/Screen';
import { usePlaceUsage } from './placeQueries';

export function PlacesScreen() {
  const t = useTexts();
  const usage = usePlaceUsage();
  const path = useLocation().pathname.replace(/\/$/, '');
  const tabs = [
    { to: '/places', label: t.places.locations, shown: true },
    { to: '/places/transfers', label: t.places.transfers, shown: usage.locations },
    { to: '/places/lots', label: t.places.lots, shown: usage.lots },
    { to: '/sales', label: t.reservations.title, shown: true },
  ];
  return (
    <Screen title={t.places.title}>
      <LinkTabs
        label={t.places.title}
        tabs={tabs.filter((tab) => tab.shown).map((tab) => ({ ...tab, current: tab.to === path }))}
      />
      <Outlet />
    </Screen>
  );
}
