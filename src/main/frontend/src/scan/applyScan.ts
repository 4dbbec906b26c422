import {
  atPlace,
  bringsIn,
  type Line,
  type Match,
  merged,
  type ScanList,
  serialsOf,
  spelt,
  type Stray,
  type Task,
  total,
} from './list';

export interface Outcome {
  list: ScanList;
  kind: 'added' | 'placed' | 'order' | 'repeated' | 'stray';
  /** What has been scanned, in words. */
  subject: string;
}

/** An order means something only where goods are received. */
export const meaningsFor = (task: Task, { matches }: Stray) =>
  matches.filter(({ kind }) => kind !== 'ORDER' || task === 'receive');

/** What the server has found for a code does to the list. */
export function applyScan(task: Task, list: ScanList, scan: Stray): Outcome {
  const fitting = meaningsFor(task, scan);
  const [last, ...earlier] = list.lines;
  const awaited =
    last &&
    bringsIn(task) &&
    !scan.barcode &&
    fitting.every(({ kind, itemId }) => kind === 'LOT' && itemId !== last.itemId)
      ? lacking(last)
      : undefined;
  if (last && awaited && fitting.length === scan.matches.length && (fitting.length === 0 || task !== 'count')) {
    // A new lot or serial number is known to nobody yet. It belongs to the item that was scanned before it.
    return awaited === 'lot'
      ? {
          list: { ...list, lines: merged([{ ...last, lot: scan.code, refusal: undefined }, ...earlier]) },
          kind: 'added',
          subject: scan.code,
        }
      : addLine(list, { ...last, id: scan.id, serials: scan.code });
  }
  const ofLast = fitting.filter(({ kind, itemId }) => kind === 'LOT' && itemId === last?.itemId);
  const [match, another] = ofLast.length === 1 ? ofLast : fitting;
  return match && !another
    ? applyMatch(task, list, match, scan.id)
    : { list: { ...list, strays: [scan, ...list.strays] }, kind: 'stray', subject: scan.code };
}

export function applyMatch(task: Task, list: ScanList, match: Match, id: string): Outcome {
  if (match.kind === 'ORDER') {
    return { list: { ...list, orderId: match.id }, kind: 'order', subject: match.name };
  }
  if (match.kind === 'LOCATION') {
    const place = { id: match.id, path: match.path ?? match.name };
    const moving = list.place && list.place.id !== place.id ? { target: place } : { place };
    return {
      list: task === 'move' ? { ...list, ...moving } : atPlace(list, place),
      kind: 'placed',
      subject: place.path,
    };
  }
  const tracking = match.tracking ?? 'NONE';
  // The weight of a pack says nothing about an item that is counted in pieces.
  const stated = match.weighed && !match.unit ? undefined : match.quantity;
  return addLine(list, {
    id,
    itemId: match.itemId ?? match.id,
    name: match.itemName ?? match.name,
    unit: match.unit,
    tracking,
    quantity: spelt(stated ?? 1),
    place: task === 'move' ? undefined : list.place,
    lot: tracking === 'LOT' ? (match.lot ?? '') : '',
    expiresOn: tracking === 'NONE' ? '' : (match.expiresOn ?? ''),
    serials: tracking === 'SERIAL' ? (match.serial ?? '') : '',
  });
}

function lacking({ tracking, lot }: Line) {
  return tracking === 'SERIAL' ? 'serial' : tracking === 'LOT' && !lot ? 'lot' : undefined;
}

function addLine(list: ScanList, line: Line): Outcome {
  const ofItem = list.lines.filter(({ itemId }) => itemId === line.itemId);
  if (ofItem.flatMap(serialsOf).some((serial) => serial.toLowerCase() === line.serials.toLowerCase())) {
    return { list, kind: 'repeated', subject: line.serials };
  }
  // The item's own code, scanned just before its serial number, was the same piece.
  const [last, ...earlier] = list.lines;
  const announced = line.serials && last?.itemId === line.itemId && !last.serials;
  const left = last ? total([last]) - 1 : 0;
  const others = announced ? [...(left > 0 ? [{ ...last, quantity: spelt(left) }] : []), ...earlier] : list.lines;
  return { list: { ...list, lines: merged([line, ...others]) }, kind: 'added', subject: line.name };
}
