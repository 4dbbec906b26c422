import { NativeSelect, TextInput } from '@mantine/core';
import { queries } from '../api/client';
import { useTexts } from '../i18n/language';
import { isAwaited } from '../orders/orderValues';
import { useLocations, usePlaceUsage } from '../places/placeQueries';
import { INBOUND, OUTBOUND } from '../stock/reasons';
import { atPlace, type Place, type ScanList } from './list';
import type { ListStore } from './listStore';

/** What holds for the whole list. A scan can set the places and the order as well. */
export function TaskSettings({ store, list }: { store: ListStore; list: ScanList }) {
  const t = useTexts();
  const { task } = store;
  const locations = useLocations(usePlaceUsage().locations).data;
  const set = (changes: Partial<ScanList>) => store.change((present) => ({ ...present, ...changes }));
  const placeSelect = (label: string, none: string, chosen: Place | undefined, choose: (place?: Place) => void) =>
    locations?.[1] && (
      <NativeSelect
        size="md"
        label={label}
        value={chosen?.id ?? ''}
        data={[{ value: '', label: none }, ...locations.map(({ id, path }) => ({ value: id, label: path }))]}
        onChange={({ currentTarget }) =>
          choose(locations.filter(({ id }) => id === currentTarget.value).map(({ id, path }) => ({ id, path }))[0])
        }
      />
    );

  return (
    <div className="scan-settings">
      {(task === 'out' || task === 'in') && (
        <NativeSelect
          size="md"
          label={t.stock.reason}
          value={list.reason}
          data={(task === 'out' ? OUTBOUND : INBOUND).map((value) => ({ value, label: t.reasons[value] }))}
          onChange={(event) => set({ reason: event.currentTarget.value })}
        />
      )}
      {task === 'receive' && <OrderSelect value={list.orderId} onChange={(orderId) => set({ orderId })} />}
      {task === 'move' ? (
        <>
          {placeSelect(t.scan.from, t.scan.scanPlace, list.place, (place) => set({ place }))}
          {placeSelect(t.scan.to, t.scan.scanPlace, list.target, (target) => set({ target }))}
        </>
      ) : (
        placeSelect(t.places.location, t.scan.anyPlace[task], list.place, (place) =>
          store.change((present) => atPlace(present, place)),
        )
      )}
      {task !== 'move' && task !== 'count' && (
        <TextInput
          size="md"
          label={task === 'receive' ? t.orders.deliveryNote : t.stock.reference}
          autoComplete="off"
          data-no-code
          value={list.reference}
          onChange={(event) => set({ reference: event.currentTarget.value })}
        />
      )}
    </div>
  );
}

export function useOrder(id: string | undefined) {
  return queries.useQuery(
    'get',
    '/api/purchase-orders/{id}',
    { params: { path: { id: id ?? '' } } },
    { enabled: Boolean(id) },
  ).data;
}

function OrderSelect({ value, onChange }: { value?: string; onChange: (id: string) => void }) {
  const t = useTexts();
  const open = queries.useQuery('get', '/api/purchase-orders', { params: { query: { open: true, size: 200 } } }).data;
  const chosen = useOrder(value);
  const awaited = open?.content.filter(isAwaited) ?? [];
  const orders = chosen && !awaited.some(({ id }) => id === chosen.id) ? [chosen, ...awaited] : awaited;

  return (
    <NativeSelect
      size="md"
      className="scan-wide"
      label={t.scan.kinds.ORDER}
      value={value ?? ''}
      data={[
        { value: '', label: t.scan.chooseOrder },
        ...orders.map(({ id, number, supplierName }) => ({ value: id, label: `${number} · ${supplierName}` })),
      ]}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}
