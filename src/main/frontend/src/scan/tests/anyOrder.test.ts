import { expect, test } from 'vitest';
import type { StockRow } from '../../api/types';
import { applyScan } from '../applyScan';
import { confirmationOf } from '../confirmation';
import { emptyList, type ScanList, type Task, TASKS } from '../list';
import { verdictsOn } from '../verdicts';
import { BOOKS, item, label, lot, type Name, order, secondBar, settingOf, type Step, unknown } from './floor';

const SEEDS = 100;
const INBOUND: Task[] = ['in', 'receive', 'build'];

interface Sent {
  itemId: Name;
  change?: number;
  quantity?: number;
  counted?: number;
  lot?: string | null;
  serials?: string[];
  expiresOn?: string;
  locationId?: string;
  fromLocationId?: string;
  toLocationId?: string;
}

function randomOf(seed: number) {
  let state = seed;
  return <T>(choices: readonly T[]) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return choices[Math.floor((state / 2 ** 32) * choices.length)] as T;
  };
}

const sentOf = (task: Task, list: ScanList) => {
  const { body, lineIds } = confirmationOf(task, list, BOOKS);
  const elements = Object.values(body).find(Array.isArray) as Sent[];
  return elements.map((sent, index) => ({
    ...sent,
    lineId: lineIds[index],
    units: Math.abs(sent.change ?? sent.quantity ?? sent.counted ?? 0),
  }));
};

/** The lines that the server would stop at, by docs/concepts/places.md. It shares no code with the rules. */
function refusedLines(task: Task, list: ScanList) {
  const stock = BOOKS.rows.map((row) => ({ ...row }));
  const open = new Map(BOOKS.orders['PO-1']?.lines.map((line) => [line.itemId, line.outstanding]));
  const sale = task === 'out' || task === 'handOver';
  const sumOf = (rows: StockRow[]) => rows.reduce((sum, row) => sum + row.quantity, 0);

  function accepts({
    itemId,
    units,
    lot: name,
    serials,
    locationId,
    fromLocationId,
    toLocationId,
  }: Sent & { units: number }) {
    const names = name ? [name] : (serials ?? []);
    const place = locationId ?? fromLocationId;
    const ofItem = stock.filter((row) => row.itemId === itemId);
    const named = ofItem.filter((row) => names.length === 0 || names.includes(row.lot ?? ''));
    const there = named.filter((row) => !place || row.locationId === place);
    const unnamed = itemId !== 'Glue' && names.length === 0;
    if (task === 'receive' || task === 'handOver') {
      open.set(itemId, (open.get(itemId) ?? 0) - units);
      if ((open.get(itemId) ?? 0) < 0) {
        return false;
      }
    }
    if (task === 'count') {
      return !(unnamed && units > sumOf(there)) && !(serials && named.length > there.length);
    }
    if (INBOUND.includes(task)) {
      return !unnamed && !(serials && named.length > 0) && !named.some((row) => name && (row.expired || row.blocked));
    }
    const free = there.filter((row) => !sale || !(row.blocked || row.expired));
    const kept = task === 'out' ? (BOOKS.items[itemId]?.reserved ?? 0) : 0;
    if (
      sumOf(free) < units ||
      (place && place === toLocationId) ||
      (kept > 0 && sumOf(ofItem.filter((row) => !row.blocked)) - units < kept)
    ) {
      return false;
    }
    free.reduce((missing, row) => {
      const part = Math.min(missing, row.quantity);
      row.quantity -= part;
      return missing - part;
    }, units);
    return true;
  }

  return sentOf(task, list)
    .filter((sent) => !accepts(sent))
    .map(({ lineId }) => lineId);
}

/** A shift's scans, with how many pieces of each item they were. Each item is labelled in one way, and scanned in any. */
function shift(task: Task, seed: number) {
  const pick = randomOf(seed);
  const inbound = INBOUND.includes(task);
  const styles = {
    Glue: 'bare',
    Yeast: pick(['bare', 'own', 'both', 'gs1', 'bars']),
    Drill: pick(['bare', 'own', 'both', 'gs1', 'bars']),
  };
  const serials = inbound ? ['SN-1', 'SN-4', 'SN-5', 'SN-6', 'SN-7', 'SN-8'] : ['SN-1', 'SN-3', 'SN-2'];
  const pieces = { Glue: 0, Yeast: 0, Drill: 0 };
  const steps = task === 'receive' ? [order('PO-1')] : task === 'handOver' ? [order('PO-1', 'RESERVATION')] : [];
  let lastWasBare = false;
  for (let turn = 0; turn < 12; turn++) {
    const name = pick(['Glue', 'Yeast', 'Drill'] as const);
    const style = styles[name];
    const code =
      name === 'Drill' ? serials.shift() : pick(['L-77', 'L-77', 'OLD-1', 'BAD-1', ...(inbound ? ['N-1'] : [])]);
    steps.push(
      ...pick<Step[]>([
        [],
        [],
        [],
        [label(pick(['Shelf 1', 'Shelf 2', 'Shop', 'Quarantine']))],
        [unknown('https://example.com')],
        [
          unknown('5000112637922', { barcode: '5000112637922', elements: { measures: {} } }),
          secondBar({ lot: 'FOREIGN', quantity: 5 }),
          unknown('www.example.com'),
        ],
      ]),
    );
    if (code) {
      const said = name === 'Drill' ? { serial: code } : { lot: code };
      const isKnown = lot(code).found.matches.length > 0;
      const quantity = name === 'Glue' ? pick([1, 1, 6]) : 1;
      const [first, second] = [
        item(name, { quantity: quantity > 1 ? quantity : undefined }),
        style === 'bars' ? secondBar(said) : lot(code),
      ];
      // A code that names no item belongs to the one before it, if that still lacks it.
      const inEitherOrder = style === 'bars' ? !lastWasBare : isKnown;
      steps.push(
        ...(style === 'bare'
          ? [first]
          : style === 'gs1'
            ? [item(name, said)]
            : style === 'own' && isKnown && !inbound
              ? [second]
              : inEitherOrder && pick([true, false])
                ? [second, first]
                : [first, second]),
      );
      lastWasBare = style === 'bare';
      pieces[name] += quantity;
    }
  }
  return { steps, pieces };
}

test.each(TASKS)(
  '%s books the pieces that were scanned, and nothing green is refused',
  (task) => {
    const tones = new Set<string>();
    let refusals = 0;
    for (let seed = 1; seed <= SEEDS; seed++) {
      const { steps, pieces } = shift(task, seed);
      let list = emptyList(task);
      for (const [index, step] of steps.entries()) {
        const before = refusedLines(task, list);
        const outcome = applyScan(list, { ...step, id: String(index) }, settingOf(task));
        list = outcome.list;
        const refused = refusedLines(task, list);
        const verdicts = verdictsOn(list, settingOf(task));
        const where = `seed ${seed}, scan ${index}: ${outcome.signal.text}`;
        expect(
          refused.filter((id) => verdicts.get(id ?? '')?.tone === 'good'),
          where,
        ).toEqual([]);
        expect(outcome.signal.tone === 'good' && refused.length > before.length, where).toBe(false);
        tones.add(outcome.signal.tone);
        refusals += refused.length;
      }
      const booked = { Glue: 0, Yeast: 0, Drill: 0 };
      sentOf(task, list)
        .filter(({ lineId }) => lineId)
        .forEach(({ itemId, units }) => (booked[itemId] += units));
      expect(booked, `seed ${seed}`).toEqual(pieces);
    }
    expect(tones.size).toBe(3);
    expect(refusals).toBeGreaterThan(SEEDS);
  },
  60_000,
);
