import { ActionIcon, Anchor, Button } from '@mantine/core';
import { Camera as CameraIcon } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { Link } from 'react-router';
import { randomId } from '../api/attempt';
import { refreshScreen } from '../api/queryClient';
import type { Item, Warning } from '../api/types';
import { FailureAlert } from '../errors/FailureAlert';
import { WarningNotes } from '../errors/WarningNotes';
import { isAmong } from '../errors/warnings';
import { ConfirmButton } from '../forms/ConfirmButton';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { type Scan, watchScans } from '../items/scans';
import { withoutPrefix } from '../places/placeValues';
import { useToday } from '../stock/useBookingDay';
import { pathOf } from '../ui/RecordLink';
import { useBooks } from './bookQueries';
import { bad, good, type Signal } from './books';
import { Camera } from './Camera';
import { Counting } from './counting';
import { NotScanned, StillOrdered } from './expectations';
import { ItemFinder } from './ItemFinder';
import { LineCard } from './LineCard';
import { emptyList, followsOrder, type Found, type Line, type Stray } from './list';
import { enqueue, type ListStore, useList } from './listStore';
import { MoveHere } from './MoveHere';
import { sound } from './signal';
import { StrayCard } from './StrayCard';
import { TaskSettings } from './TaskSettings';
import { useBooking } from './useBooking';
import { useLookups } from './useLookups';
import { verdictsOn } from './verdicts';

const MOVES_OFFERED = 3;

const asScanned = ({ id, name, unit, tracking }: Item): Found => ({
  matches: [{ kind: 'ITEM', id, name, unit, tracking }],
});

interface Props {
  store: ListStore;
  camera: boolean;
  onCamera: () => void;
  /** A pick list has been scanned under another task. */
  onPickList: (code: string) => void;
  /** Stands below the list. */
  children: ReactNode;
}

/** One task: its settings and lines, and below them, where the thumb is, all that is touched while scanning. */
export function TaskPane({ store, camera, onCamera, onPickList, children }: Props) {
  const t = useTexts();
  const format = useFormats();
  const { task } = store;
  const list = useList(store);
  const [signal, setSignal] = useState<Signal & { id: string }>();
  const { books, known, error } = useBooks(task, list, useToday()());
  const setting = { task, books, t: t.scan, format };
  const verdicts = verdictsOn(list, setting);
  const order = books.orders[list.orderId ?? ''];
  const booking = useBooking(store, books, tell);
  // The list forgets its order once it is booked.
  const [lastOrder, setLastOrder] = useState<{ id: string; name: string }>();
  if (task === 'handOver' && list.orderId && order && list.orderId !== lastOrder?.id) {
    setLastOrder({ id: list.orderId, name: order.name });
  }
  const counting = task === 'count' ? new Counting(list, books) : undefined;
  const missing = counting?.missing() ?? [];
  const gone = missing.filter(({ key }) => !list.spared.includes(key)).length;
  const lacking =
    followsOrder(task) && !list.orderId
      ? task === 'receive'
        ? t.scan.needsOrder
        : t.scan.needsReservation
      : task === 'move' &&
          (list.lines.length === 0 ? !list.place : list.lines.some((line) => !line.place || !line.target))
        ? t.scan.needsPlaces
        : task === 'build' && list.lines.length > 1
          ? t.scan.needsOneProduct
          : undefined;

  function tell(news: Signal) {
    sound(news.tone);
    setSignal({ ...news, id: randomId() });
  }

  const doubts = (list.warnings ?? []).filter((warning) => !isAmong(warning, list.accepted ?? []));

  function accept(more: Warning[]) {
    store.change((present) => ({ ...present, accepted: [...(present.accepted ?? []), ...more] }));
    if (doubts.every((other) => isAmong(other, more))) {
      booking.mutate();
    }
  }

  function movesFor({ place, ...line }: Line) {
    const sources = counting?.misplaced(counting.settled({ ...line, place })).slice(0, MOVES_OFFERED) ?? [];
    return (
      place &&
      sources.length > 0 &&
      sources.map(({ row, quantity }) => (
        <MoveHere
          key={[row.locationId, row.lotId, row.quantity, quantity].join()}
          row={row}
          quantity={quantity}
          to={place}
          onMoved={(text) => tell(good(text))}
        />
      ))
    );
  }

  const strayCard = (stray: Stray) => (
    <StrayCard key={stray.id} stray={stray} store={store} last={list.pack && list.lines[0]} />
  );

  const take = (code: string, more?: { into?: string; found?: Found }) =>
    task !== 'handOver' && /^SSPR\d+$/i.test(withoutPrefix(code)) ? onPickList(code) : enqueue(store, code, more);

  const onScan = useEffectEvent(({ code, inForm, field }: Scan) => {
    if (inForm) {
      tell(bad(t.items.scanIgnored(code)));
      return;
    }
    take(code, { into: field?.dataset.scanInto });
    // The field was meant for one scan, and the next is of goods again.
    if (field?.dataset.scanInto && field instanceof HTMLInputElement) {
      field.blur();
    }
  });
  useEffect(() => watchScans(onScan), []);
  useLookups(store, setting, tell);

  return (
    <>
      <fieldset className="scan-work" disabled={list.sent !== undefined}>
        <TaskSettings store={store} list={list} books={books} />
        {booking.error && !list.sent && <FailureAlert error={booking.error} />}
        {error && <FailureAlert error={error} onRetry={refreshScreen} />}
        <WarningNotes warnings={doubts} onAccept={accept} />
        <ul aria-label={t.scan.lines}>
          {list.strays.slice(0, 1).map(strayCard)}
          {list.lines.map((line) => (
            <LineCard key={line.id} line={line} store={store} verdict={verdicts.get(line.id)}>
              {movesFor(line)}
            </LineCard>
          ))}
          {list.strays.slice(1).map(strayCard)}
        </ul>
        <NotScanned missing={missing} store={store} spared={list.spared} />
        {order && <StillOrdered order={order} store={store} list={list} />}
      </fieldset>
      {list.lines.length + list.strays.length + list.waiting.length > 0 && !booking.isPending && (
        <ConfirmButton
          label={t.scan.discard}
          needs="USER"
          variant="subtle"
          action={{
            question: list.sent ? t.scan.discardUnsure : t.scan.discardQuestion,
            destructive: true,
            send: () => {
              store.change(({ reason }) => emptyList(task, reason));
              return Promise.resolve();
            },
            notice: () => t.scan.discarded,
            onDone: () => setSignal(undefined),
          }}
        />
      )}
      {lastOrder && booking.isSuccess && list.lines.length === 0 && (
        <Anchor component={Link} to={pathOf('sales', lastOrder.id)} ta="center" className="user-text">
          {t.reservations.toDeliveryNote(lastOrder.name)}
        </Anchor>
      )}
      {children}
      <div className="scan-bar">
        {camera && <Camera onCode={take} />}
        <div role="status">
          <div
            key={signal?.id}
            className="scan-signal user-text"
            data-tone={list.sent && !booking.isPending ? 'bad' : signal?.tone}
          >
            {list.sent && !booking.isPending ? t.scan.unsure : (signal?.text ?? t.scan.hints[task])}
            {list.waiting.length > 0 &&
              (list.sent ?? signal?.tone === 'doubtful') &&
              ` ${t.scan.waiting(list.waiting.length)}`}
          </div>
        </div>
        {!list.sent && (
          <ItemFinder
            label={t.scan.find}
            onPick={(item) => take(item.name, { found: asScanned(item) })}
            onCode={take}
            beside={
              <ActionIcon
                size={42}
                variant={camera ? 'filled' : 'default'}
                aria-label={t.scan.camera}
                aria-pressed={camera}
                onClick={onCamera}
              >
                <CameraIcon size={20} />
              </ActionIcon>
            }
          />
        )}
        <Button
          size="lg"
          loading={booking.isPending}
          disabled={
            !list.sent &&
            (list.lines.length + gone === 0 ||
              list.waiting.length > 0 ||
              lacking !== undefined ||
              (task === 'count' && !known))
          }
          onClick={() => booking.mutate()}
        >
          {list.sent ? t.failure.retry : (lacking ?? t.scan.book(list.lines.length, gone))}
        </Button>
      </div>
    </>
  );
}
