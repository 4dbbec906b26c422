import { NativeSelect, TextInput } from '@mantine/core';
import { queries } from '../api/client';
import { YesNoField } from '../forms/YesNoField';
import { useTexts } from '../i18n/language';
import { isAwaited } from '../orders/orderValues';
import { INBOUND, OUTBOUND } from '../stock/reasons';
import type { Books } from './books';
import { placesOf } from './counting';
import { atPlace } from './labels';
import { followsOrder, hasReference, type ScanList, type Task } from './list';
import type { ListStore } from './listStore';
import { PlaceSelect } from './PlaceSelect';

/** What holds for the whole list, or for the scans to come. A scan can set all of it but the reason. */
export function TaskSettings({ store, list, books }: { store: ListStore; list: ScanList; books: Books }) {
  const t = useTexts();
  const { task } = store;
  const set = (changes: Partial<ScanList>) => store.change((present) => ({ ...present, ...changes }));
  const placeSelect = (field: 'place' | 'target', label: string, none: string) => (
    <PlaceSelect
      label={label}
      none={none}
      value={list[field]}
      onChange={(place) => store.change((present) => atPlace(task, present, field, place))}
    />
  );
  const counted = task === 'count' ? placesOf(list) : [];
  return (
    <div className="scan-settings">
      {(task === 'out' || task === 'in') && (
        <NativeSelect
          size="md"
          label={t.stock.reason}
          data-no-code
          value={list.reason}
          data={(task === 'out' ? OUTBOUND : INBOUND).map((value) => ({ value, label: t.reasons[value] }))}
          onChange={(event) => set({ reason: event.currentTarget.value })}
        />
      )}
      {followsOrder(task) && (
        <OrderSelect
          task={task}
          value={list.orderId}
          name={books.orders[list.orderId ?? '']?.name}
          onChange={(orderId) => set({ orderId })}
        />
      )}
      {task === 'move' ? (
        <>
          {placeSelect('place', t.scan.from, t.scan.scanPlace)}
          {placeSelect('target', t.scan.to, t.scan.scanPlace)}
        </>
      ) : (
        placeSelect('place', t.places.location, t.scan.anyPlace[task])
      )}
      {books.locations?.some(({ parentId }) => counted.includes(parentId ?? '')) && (
        <div className="scan-wide">
          <YesNoField label={t.scan.withBelow} value={list.withBelow} onChange={(withBelow) => set({ withBelow })} />
        </div>
      )}
      {hasReference(task) && (
        <TextInput
          size="md"
          label={task === 'receive' ? t.orders.deliveryNote : t.stock.reference}
          autoComplete="off"
          data-no-code
          data-scan-into="reference"
          value={list.reference}
          onChange={(event) => set({ reference: event.currentTarget.value })}
        />
      )}
    </div>
  );
}

interface OrderProps {
  task: Task;
  value?: string;
  name?: string;
  onChange: (id: string | undefined) => void;
}

function OrderSelect({ task, value, name = '', onChange }: OrderProps) {
  const t = useTexts();
  const receives = task === 'receive';
  const orders = queries.useQuery(
    'get',
    '/api/purchase-orders',
    { params: { query: { open: true, size: 200 } } },
    { enabled: receives },
  );
  const reservations = queries.useQuery(
    'get',
    '/api/reservations',
    { params: { query: { status: 'OPEN', size: 200 } } },
    { enabled: !receives },
  );
  const open =
    (receives
      ? orders.data?.content
          .filter(isAwaited)
          .map(({ id, number, supplierName }) => ({ value: id, label: `${number} · ${supplierName}` }))
      : reservations.data?.content.map(({ id, reference, customer }) => ({
          value: id,
          label: customer ? `${reference} · ${customer}` : reference,
        }))) ?? [];
  const chosen = value && open.every((option) => option.value !== value) ? [{ value, label: name }] : [];
  return (
    <NativeSelect
      size="md"
      className="scan-wide"
      label={t.scan.kinds[receives ? 'ORDER' : 'RESERVATION']}
      data-no-code
      value={value ?? ''}
      data={[{ value: '', label: t.scan.chooseOrder }, ...chosen, ...open]}
      onChange={(event) => onChange(event.currentTarget.value || undefined)}
    />
  );
}
