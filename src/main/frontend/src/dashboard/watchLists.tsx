import { Anchor } from '@mantine/core';
import dayjs from 'dayjs';
import { Link } from 'react-router';
import { queries } from '../api/client';
import { Loaded } from '../errors/Loaded';
import { useTexts } from '../i18n/language';
import { ISO_DAY } from '../i18n/typedInput';
import { useItemColumns } from '../items/useItemColumns';
import { DataTable } from '../lists/DataTable';
import { useOrderColumns } from '../orders/useOrderColumns';
import { stockKey, useStockColumns } from '../places/useStockColumns';
import { useSession } from '../session/session';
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

export function ExpiringSoon() {
  const t = useTexts();
  const { item, location, lot, quantity } = useStockColumns();
  const expiresBefore = dayjs(useSession().settings.today).add(31, 'day').format(ISO_DAY);
  const query = { expiresBefore, size: 6, sort: ['expiresOn,asc'] };
  return (
    <Panel
      title={t.places.expiringSoon}
      aside={<ShowAll to={`/places?expiresBefore=${expiresBefore}&sort=expiresOn,asc`} />}
    >
      <Loaded query={queries.useQuery('get', '/api/stock', { params: { query } })}>
        {(page) => (
          <DataTable
            label={t.places.expiringSoon}
            rows={page.content}
            columns={[item, { ...location, from: 'sm' }, lot, quantity]}
            rowKey={stockKey}
            empty={t.places.nothingExpires}
          />
        )}
      </Loaded>
    </Panel>
  );
}

export function OverdueOrders() {
  const t = useTexts();
  const { number, supplier, late, total, newDate } = useOrderColumns();
  return (
    <Panel title={t.dashboard.overdue} aside={<ShowAll to="/orders?overdue=true&sort=expectedOn,asc" />}>
      <Loaded query={useOverdueOrders()}>
        {(page) => (
          <DataTable
            label={t.dashboard.overdue}
            rows={page.content}
            columns={[number, supplier, late, { ...total, from: 'xs' }, newDate]}
            rowKey={(order) => order.id}
            empty={t.dashboard.nothingOverdue}
          />
        )}
      </Loaded>
    </Panel>
  );
}
