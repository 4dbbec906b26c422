import { SimpleGrid } from '@mantine/core';
import { queries } from '../api/client';
import { BackupWarning } from '../backups/BackupWarning';
import { Loaded } from '../errors/Loaded';
import { FailingWebhooks } from '../events/WebhookWarning';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { usePlaceUsage } from '../places/placeQueries';
import { useSession } from '../session/session';
import { Screen } from '../ui/Screen';
import { MonthlyMovementChart, StockBySupplierChart, StockValueChart } from './charts';
import { FirstSteps } from './FirstSteps';
import { Headlines } from './Headlines';
import { ExpiringSoon, OverdueOrders, RunningLow } from './watchLists';

export function DashboardScreen() {
  const t = useTexts();
  const format = useFormats();
  const { today } = useSession().settings;
  const { lots } = usePlaceUsage();
  const itemCount = queries.useQuery('get', '/api/inventory/count');

  return (
    <Screen title={t.dashboard.title} subtitle={format.day(today)}>
      <BackupWarning />
      <FailingWebhooks />
      <Loaded query={itemCount}>
        {(count) =>
          count === 0 ? (
            <FirstSteps />
          ) : (
            <>
              <Headlines itemCount={count} />
              <SimpleGrid cols={{ base: 1, md: 2 }}>
                <StockValueChart />
                <MonthlyMovementChart />
                <RunningLow />
                <StockBySupplierChart />
              </SimpleGrid>
              {lots && <ExpiringSoon />}
              <OverdueOrders />
            </>
          )
        }
      </Loaded>
    </Screen>
  );
}
