import { Outlet, useLocation } from 'react-router';
import { useTexts } from '../i18n/language';
import { ExportMenu } from '../lists/ExportMenu';
import { LinkTabs } from '../ui/LinkTabs';
import { Screen } from '../ui/Screen';
import { BuildButton } from './BuildForm';

export function MakingScreen() {
  const t = useTexts();
  const { pathname } = useLocation();
  const tabs = [
    { to: '/making', label: t.making.builds },
    { to: '/making/suggestions', label: t.making.suggestions },
  ];
  return (
    <Screen
      title={t.making.title}
      actions={
        <>
          <ExportMenu list="recipes" label={t.making.exportRecipes} filter={{}} />
          <BuildButton variant="filled" />
        </>
      }
    >
      <LinkTabs label={t.making.title} tabs={tabs.map((tab) => ({ ...tab, current: tab.to === pathname }))} />
      <Outlet />
    </Screen>
  );
}
