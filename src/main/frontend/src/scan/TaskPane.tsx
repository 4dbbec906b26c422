import { ActionIcon, Button } from '@mantine/core';
import { Camera as CameraIcon } from 'lucide-react';
import { useEffect, useEffectEvent, useState } from 'react';
import { randomId } from '../api/attempt';
import { refreshScreen } from '../api/queryClient';
import type { Warning } from '../api/types';
import { FailureAlert } from '../errors/FailureAlert';
import { WarningNotes } from '../errors/WarningNotes';
import { isAmong } from '../errors/warnings';
import { ConfirmButton } from '../forms/ConfirmButton';
import { useTexts } from '../i18n/language';
import { useFormats } from '../i18n/useFormats';
import { watchScans, type Scan } from '../items/scans';
import { applyMatch, type Outcome } from './applyScan';
import { Camera } from './Camera';
import { expectedOf, missingIn } from './counting';
import { NotScanned, scannedOf, StillOrdered } from './expectations';
import { ItemFinder, matchOf } from './ItemFinder';
import { LineCard } from './LineCard';
import { emptyList, sum, total, type Line, type Match } from './list';
import { useList, type ListStore } from './listStore';
import { sound, type Signal } from './signal';
import { printable, StrayCard } from './StrayCard';
import { TaskSettings, useOrder } from './TaskSettings';
import { useBooking } from './useBooking';
import { useBookStock } from './useBookStock';
import { useLookups } from './useLookups';

const TONES = { added: 'good', placed: 'good', order: 'good', repeated: 'doubtful', stray: 'bad' } as const;

/** One task: its settings and lines, and below them, where the thumb is, all that is touched while scanning. */
export function TaskPane({ store, camera, onCamera }: { store: ListStore; camera: boolean; onCamera: () => void }) {
  const t = useTexts();
  const format = useFormats();
  const { task } = store;
  const list = useList(store);
  const [signal, setSignal] = useState<Signal & { id: string }>();
  const stock = useBookStock(task, list);
  const order = useOrder(list.orderId);
  const booking = useBooking(store, stock.rows, tell);
  const missing = task === 'count' && stock.known ? missingIn(list, stock.rows) : [];
  const gone = missing.filter(({ key }) => !list.spared.includes(key)).length;
  const lacking =
    task === 'receive' && !list.orderId
      ? t.scan.needsOrder
      : task === 'move' && !(list.place && list.target)
        ? t.scan.needsPlaces
        : undefined;

  function tell(news: Signal) {
    sound(news.tone);
    setSignal({ ...news, id: randomId() });
  }

  function show({ kind, subject, list: after }: Outcome) {
    const [line] = after.lines;
    const foreign = kind === 'added' && order?.lines.every(({ itemId }) => itemId !== line?.itemId);
    const added =
      line && `${line.name}: ${format.quantity(total([line]), line.unit)}${foreign ? ` · ${t.scan.notOrdered}` : ''}`;
    tell({
      tone: foreign ? 'bad' : TONES[kind],
      text: kind === 'added' ? (added ?? '') : t.scan.outcomes[kind](printable(subject)),
    });
  }

  function apply(match: Match) {
    const outcome = applyMatch(task, store.get(), match, randomId());
    store.change(() => outcome.list);
    show(outcome);
  }

  const doubts = (list.warnings ?? []).filter((warning) => !isAmong(warning, list.accepted ?? []));

  function accept(more: Warning[]) {
    store.change((present) => ({ ...present, accepted: [...(present.accepted ?? []), ...more] }));
    if (doubts.every((other) => isAmong(other, more))) {
      booking.mutate();
    }
  }

  function remarkOn(line: Line) {
    if (task === 'count' && stock.known) {
      const expected = expectedOf(line, list.lines, stock.rows);
      const difference = sum([total([line]) || 0, -expected]);
      return {
        text: t.scan.expected(format.number(expected), difference === 0 ? '' : format.change(difference, null)),
        alarming: difference !== 0,
      };
    }
    const outstanding = order?.lines.find(({ itemId }) => itemId === line.itemId)?.outstanding;
    return (
      order &&
      (outstanding === undefined
        ? { text: t.scan.notOrdered, alarming: true }
        : {
            text: t.scan.outstanding(format.number(outstanding)),
            alarming: scannedOf(list, line.itemId) > outstanding,
          })
    );
  }

  const take = (code: string) =>
    store.change((present) => ({ ...present, waiting: [...present.waiting, { id: randomId(), code }] }));
  const onScan = useEffectEvent(({ code, inForm }: Scan) =>
    inForm ? tell({ tone: 'bad', text: t.items.scanIgnored(code) }) : take(code),
  );
  useEffect(() => watchScans(onScan), []);
  useLookups(store, show, () => tell({ tone: 'doubtful', text: t.scan.offline }));

  return (
    <>
      <fieldset className="scan-work" disabled={list.sent !== undefined}>
        <TaskSettings store={store} list={list} />
        {booking.error && !list.sent && <FailureAlert error={booking.error} />}
        {stock.error && <FailureAlert error={stock.error} onRetry={refreshScreen} />}
        <WarningNotes warnings={doubts} onAccept={accept} />
        <ul aria-label={t.scan.lines}>
          {list.strays.map((stray) => (
            <StrayCard key={stray.id} stray={stray} store={store} onMatch={apply} />
          ))}
          {list.lines.map((line) => (
            <LineCard key={line.id} line={line} store={store} remark={remarkOn(line)} />
          ))}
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
            onPick={(item) => apply(matchOf(item))}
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
            (list.lines.length + gone === 0 || list.waiting.length > 0 || lacking !== undefined || !stock.known)
          }
          onClick={() => booking.mutate()}
        >
          {list.sent ? t.failure.retry : (lacking ?? t.scan.book(list.lines.length, gone))}
        </Button>
      </div>
    </>
  );
}
