import { Anchor } from '@mantine/core';
import { Link } from 'react-router';
import { Loaded } from '../errors/Loaded';
import { useTexts } from '../i18n/language';
import { useItemColumns } from '../items/useItemColumns';
import { DataTable } from '../lists/DataTable';
import { useOrderColumns } from '../orders/useOrderColumns';
import { Panel } from '../ui/Panel';
import { useLowItems, useOverdueOrders } from './dashboardQueries';

function ShowAll({ to }: { to: string }) {
  return (
    <Anchor component={Link} to={to} size="sm">
      {useTexts().dashboard.showAll}
    </Anchor>
  );
}

export function RunningLow() {
  const t = useTexts();
  const { name, quantity, minimum } = useItemColumns();
  return (
    <Panel title={t.dashboard.runningLow} aside={<ShowAll to="/items?belowMinimumOnly=true&sort=quantity,asc" />}>
      <Loaded query={useLowItems()}>
        {(page) => (
          <DataTable
            label={t.dashboard.runningLow}
            rows={page.content}
            columns={[name, quantity, { ...minimum, from: undefined }]}
            rowKey={(item) => item.id}
            empty={t.dashboard.nothingLow}
          />
        )}
      </Loaded>
    </Panel>
  );
}

export function OverdueOrders() {
  const t = useTexts();
  const { number, supplier, expectedOn, total } = useOrderColumns();
  return (
    <Panel title={t.dashboard.overdue} aside={<ShowAll to="/orders?overdue=true&sort=expectedOn,asc" />}>
      <Loaded query={useOverdueOrders()}>
        {(page) => (
          <DataTable
            label={t.dashboard.overdue}
            rows={page.content}
            columns={[number, supplier, { ...expectedOn, from: undefined }, total]}
            rowKey={(order) => order.id}
            empty={t.dashboard.nothingOverdue}
          />
        )}
      </Loaded>
    </Panel>
  );
}
