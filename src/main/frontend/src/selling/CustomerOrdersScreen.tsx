import { NativeSelect } from '@mantine/core';
import { api, queries } from '../api/client';
import { useTexts } from '../i18n/language';
import { ExportMenu } from '../lists/ExportMenu';
import { optionsOf } from '../lists/filters';
import { PdfButton } from '../lists/PdfButton';
import { SearchField } from '../lists/SearchField';
import { useListParams } from '../lists/useListParams';
import { Panel } from '../ui/Panel';
import { Screen } from '../ui/Screen';
import { ReserveButton } from './CustomerOrderForm';
import { CustomerOrderTable } from './CustomerOrderTable';

const VIEWS = { open: { status: 'OPEN' }, ready: { ready: true }, waiting: { ready: false }, all: {} } as const;
const MOST_ON_A_LIST = 100;

export function CustomerOrdersScreen() {
  const t = useTexts();
  const list = useListParams('createdAt,desc');
  const view = list.oneOf('view', VIEWS) ?? 'open';
  const named = { reference: list.get('reference'), customer: list.get('customer') };
  const filter = { ...named, ...VIEWS[view] };
  const reservationIds =
    queries
      .useQuery('get', '/api/reservations', {
        params: { query: { ...named, ready: true, size: MOST_ON_A_LIST, sort: ['createdAt'] } },
      })
      .data?.content.map(({ id }) => id) ?? [];
  return (
    <Screen
      title={t.reservations.title}
      actions={
        <>
          <ReserveButton />
          {reservationIds.length > 0 && (
            <PdfButton
              label={t.reservations.pickReady(reservationIds.length)}
              load={() => api.GET('/api/pick-list', { params: { query: { reservationIds } }, parseAs: 'stream' })}
            />
          )}
          <ExportMenu list="reservations" filter={{ ...filter, readable: true }} />
        </>
      }
    >
      <Panel>
        <div className="filters">
          <SearchField label={t.stock.reference} narrow {...list.filter('reference')} />
          <SearchField label={t.events.fields.customer} narrow {...list.filter('customer')} />
          <NativeSelect
            label={t.reservations.show}
            data={optionsOf(t.reservations.views)}
            value={view}
            onChange={(event) => list.set({ view: event.currentTarget.value })}
          />
        </div>
        <CustomerOrderTable list={list} filter={filter} />
      </Panel>
    </Screen>
  );
}
