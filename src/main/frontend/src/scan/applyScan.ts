import { withoutPrefix } from '../places/placeValues';
import { bad, doubtful, good, joined, type Setting, severity, type Signal } from './books';
import { applyLabel } from './labels';
import {
  bringsIn,
  type Found,
  hasReference,
  isSame,
  type Line,
  type Match,
  quantityOf,
  type Scan,
  type ScanList,
  serialsOf,
  type Stray,
  type Task,
} from './list';
import { applyReading, type ItemOfLine } from './packs';
import { verdictOnOrder, verdictsOn } from './verdicts';

export interface Outcome {
  list: ScanList;
  signal: Signal;
}

type Looked = Scan & { found: Found };

const LONGEST_LOT = 64;
const MAY_BE_GOODS: Stray['why'][] = ['unknown', 'doubtful', 'problem', 'several', 'notInStock'];
const WEB_ADDRESS = /^(\w+:\/\/|www\.|mailto:|([\w-]+\.)+[a-z]{2,}\/)/i;

/**
 * All the rules of a scan: what it does to the list, and what the screen says of it. It is pure, so the same list, scan
 * and books always give the same answer.
 */
export function applyScan(list: ScanList, scan: Looked, setting: Setting): Outcome {
  const half = list.strays.find(({ id }) => id === list.halfId);
  const read = interpret(aimedAt({ ...list, halfId: undefined }, scan.into), scan, half, setting);
  const why = read.list.strays.find(({ id }) => id === scan.id)?.why;
  // An unknown pack whose second half came first is complete.
  const outcome = {
    ...read,
    list: { ...read.list, afterUnknown: !half && why !== undefined && MAY_BE_GOODS.includes(why) },
  };
  const before = verdictsOn(list, setting);
  const after = verdictsOn(outcome.list, setting);
  const [first] = outcome.list.lines;
  const concerned = outcome.list.lines.filter(
    (line) =>
      (!list.lines.includes(line) && (line === first || severity(after.get(line.id)) > 0)) ||
      severity(after.get(line.id)) > severity(before.get(line.id)),
  );
  const [worst] = concerned.sort((one, other) => severity(after.get(other.id)) - severity(after.get(one.id)));
  const verdict = worst && after.get(worst.id);
  if (!worst || !verdict?.text) {
    return outcome;
  }
  const text = outcome.signal.text.includes(worst.name) ? verdict.text : `${worst.name}: ${verdict.text}`;
  return { ...outcome, signal: joined(outcome.signal, { tone: verdict.tone, text }) };
}

/** An order means something only where goods are received, and a reservation only where they are handed over. */
export const meaningsFor = (task: Task, { matches }: Found) =>
  matches.filter(
    ({ kind }) => (kind !== 'ORDER' || task === 'receive') && (kind !== 'RESERVATION' || task === 'handOver'),
  );

/** Without the prefix by which a scanner names the kind of symbol. */
export const textOf = ({ code }: Scan) =>
  withoutPrefix(code)
    .replace(/\p{Cc}/gu, ' ')
    .trim();

/** A scan into a line's field is about that line. */
function aimedAt(list: ScanList, id: string | undefined): ScanList {
  const line = list.lines.find((each) => each.id === id);
  return line
    ? {
        ...list,
        lines: [line, ...list.lines.filter((other) => other !== line)],
        pack: { quantity: quantityOf(line), seen: ['item'] },
      }
    : list;
}

function interpret(list: ScanList, scan: Looked, half: Stray | undefined, setting: Setting): Outcome {
  const { task, t } = setting;
  const { found } = scan;
  const fitting = meaningsFor(task, found);
  const last = list.pack && list.lines[0];
  const ofLast = fitting.filter(({ kind, itemId }) => kind === 'LOT' && itemId === last?.itemId);
  const [match, another] = ofLast.length === 1 ? ofLast : fitting;
  const [unfitting] = found.matches;

  if (scan.meant === 'reference' || (scan.into === 'reference' && !match && hasReference(task))) {
    const reserved = unfitting?.kind === 'RESERVATION' && doubtful(t.strays.reservation);
    return {
      list: { ...list, reference: textOf(scan) },
      signal: joined(good(t.said.reference(textOf(scan))), reserved),
    };
  }
  if (scan.meant === 'lot' && last) {
    return applyNewLot(list, scan, last, good(), setting);
  }
  // Two makers may number their lots alike.
  const foreignLot =
    match &&
    task !== 'count' &&
    bringsIn(task) &&
    last &&
    awaitsLot(list, last) &&
    fitting.every(
      ({ kind, itemId, tracking }) => kind === 'LOT' && itemId !== last.itemId && tracking === last.tracking,
    ) &&
    isSame(match.name, textOf(scan));
  if (match && !foreignLot) {
    return another ? strayed(list, scan, 'several', setting) : applyMatch(list, scan, match, half, setting);
  }
  if (unfitting && !match) {
    return strayed(list, scan, unfitting.kind === 'ORDER' ? 'order' : 'reservation', setting);
  }
  if (found.problem) {
    return strayed(list, scan, 'problem', setting);
  }
  return found.elements || isSecondHalf(found, last)
    ? applyElements(list, scan, last, setting)
    : applyUnknown(list, scan, last, setting);
}

function applyMatch(list: ScanList, scan: Looked, match: Match, half: Stray | undefined, setting: Setting): Outcome {
  const { books, t } = setting;
  if (match.kind === 'LOCATION') {
    return applyLabel(list, { id: match.id, path: match.path ?? match.name }, setting);
  }
  if (match.kind === 'ORDER' || match.kind === 'RESERVATION') {
    return applyOrder(list, match, setting);
  }
  const { elements, guessedElements } = scan.found;
  const item: ItemOfLine = {
    itemId: match.itemId ?? match.id,
    name: match.itemName ?? match.name,
    unit: match.unit,
    imageId: match.imageId,
    measure: match.measure,
    tracking: match.tracking ?? 'NONE',
  };
  const known = books.rows.some(
    (row) => row.itemId === item.itemId && isSame(row.lot, match.lot ?? match.serial ?? ''),
  );
  const split = known ? undefined : guessedElements;

  const secondHalf =
    match.kind === 'ITEM' && !match.lot && !match.serial && half
      ? (half.found.elements ?? half.found.guessedElements)
      : undefined;
  const said = {
    lot: match.lot,
    serial: match.serial,
    expiresOn: match.expiresOn,
    quantity: match.weighed && !match.unit ? undefined : match.quantity,
    measures: elements?.measures,
    ...split,
    ...secondHalf,
  };
  const outcome = applyReading(
    secondHalf ? { ...list, strays: list.strays.filter((stray) => stray !== half) } : list,
    { id: scan.id, item, namesItem: match.kind === 'ITEM', said },
    setting,
  );
  return {
    ...outcome,
    signal: joined(
      outcome.signal,
      split ? doubtful(t.said.lostSeparator) : false,
      secondHalf ? doubtful(t.said.withHalf) : false,
    ),
  };
}

function applyOrder(list: ScanList, { id, name, kind }: Match, setting: Setting): Outcome {
  const { t } = setting;
  const chosen = { ...list, orderId: id };
  const verdict = verdictOnOrder(chosen, setting);
  const replaces = list.orderId !== undefined && list.orderId !== id && list.lines.length > 0;
  return verdict?.tone === 'bad'
    ? { list, signal: verdict }
    : { list: chosen, signal: joined(good(`${t.kinds[kind]} ${name}`), replaces && doubtful(t.said.otherOrder)) };
}

/** Without its prefix, a GS1 code is told from a serial number only by saying what its item needs. */
const isSecondHalf = ({ guessedElements: said }: Found, last: Line | undefined) =>
  Boolean(last?.tracking === 'SERIAL' ? said?.serial : said);

/** A label in two bars names its item in one, and the rest in the other. */
function applyElements(list: ScanList, scan: Looked, last: Line | undefined, setting: Setting): Outcome {
  const { barcode, elements, guessedElements } = scan.found;
  const said = guessedElements ?? elements;
  if (
    barcode ||
    !said ||
    (!said.lot && !said.serial && !said.expiresOn && !said.quantity && Object.keys(said.measures).length === 0)
  ) {
    return strayed(list, scan, 'unknown', setting);
  }
  if (list.afterUnknown && !scan.into) {
    return strayed(list, scan, 'ofUnknown', setting);
  }
  const seen = list.pack?.seen ?? [];
  const further = last?.tracking === 'SERIAL' && said.serial;
  const repeats =
    (seen.includes('lot') && Boolean(said.lot ?? said.serial)) ||
    seen.includes('amount') ||
    (seen.includes('date') && Boolean(said.expiresOn));
  if (!last || (repeats && !further)) {
    const outcome = strayed(list, scan, 'withoutItem', setting);
    return { ...outcome, list: { ...outcome.list, halfId: scan.id, pack: undefined } };
  }
  const outcome = applyReading(list, { id: scan.id, item: itemOf(last), namesItem: false, said }, setting);
  const guess = guessedElements
    ? doubtful(elements ? setting.t.said.lostSeparator : setting.t.said.withoutPrefix)
    : repeats && !followsSuit(last, said.serial ?? '') && doubtful(setting.t.said.newSerial);
  return { ...outcome, signal: joined(outcome.signal, guess) };
}

/** A new lot or serial number is known to nobody yet. It belongs to the item that was scanned before it. */
function applyUnknown(list: ScanList, scan: Looked, last: Line | undefined, setting: Setting): Outcome {
  const { task, t } = setting;
  const text = textOf(scan);
  if (WEB_ADDRESS.test(text)) {
    return strayed(list, scan, 'address', setting);
  }
  const awaited = last && awaitsLot(list, last);
  if (!last || !(awaited || last.tracking === 'SERIAL') || !text || text.length > LONGEST_LOT) {
    return strayed(list, scan, 'unknown', setting);
  }
  if (!bringsIn(task)) {
    return strayed(list, scan, awaited ? 'notInStock' : 'unknown', setting);
  }
  const ofItem = list.lines.filter(({ itemId }) => itemId === last.itemId);
  if (ofItem.some((line) => isSame(line.lot, text) || followsSuit(line, text))) {
    return applyNewLot(list, scan, last, good(), setting);
  }
  // The barcode of goods that the store does not know is as likely, except where a serial number is due.
  const isBarcode = Boolean(scan.found.barcode) && !(awaited && last.tracking === 'SERIAL');
  const isWord = !/\d/.test(text) || /\p{L}{3} /u.test(text);
  return scan.into === last.id || !(isBarcode || isWord)
    ? applyNewLot(list, scan, last, doubtful(last.tracking === 'LOT' ? t.said.newLot : t.said.newSerial), setting)
    : strayed(list, scan, 'doubtful', setting);
}

function applyNewLot(list: ScanList, scan: Scan, last: Line, guess: Signal, setting: Setting): Outcome {
  const said = { lot: textOf(scan), serial: textOf(scan) };
  const outcome = applyReading(list, { id: scan.id, item: itemOf(last), namesItem: false, said }, setting);
  return { ...outcome, signal: joined(outcome.signal, guess) };
}

const awaitsLot = ({ pack, lines }: ScanList, last: Line) =>
  last.tracking === 'SERIAL'
    ? lines.some((line) => line.itemId === last.itemId && !line.serials)
    : last.tracking === 'LOT' && !pack?.seen.includes('lot');

/** Serial numbers of one series differ only in their digits. */
function followsSuit(line: Line, serial: string) {
  const shapeOf = (text: string) => text.replace(/\d/g, '0').toLowerCase();
  return serialsOf(line).some((other) => shapeOf(other) === shapeOf(serial));
}

const itemOf = ({ itemId, name, unit, measure, tracking }: Line): ItemOfLine => ({
  itemId,
  name,
  unit,
  measure,
  tracking,
});

/** These wait for an answer or for the next scan. All others are refused. */
export const isOpenQuestion = (why: Stray['why']) => why === 'several' || why === 'doubtful' || why === 'withoutItem';

export const explain = ({ why, found }: Stray, t: Setting['t']) =>
  why === 'problem' ? (found.problem ?? '') : t.strays[why];

function strayed(list: ScanList, scan: Looked, why: Stray['why'], { t }: Setting): Outcome {
  const stray = { ...scan, why };
  return {
    list: { ...list, strays: [stray, ...list.strays] },
    signal: joined(
      (isOpenQuestion(why) ? doubtful : bad)((why === 'withoutItem' ? t.said.kept : t.said.stray)(textOf(scan))),
      good(explain(stray, t)),
    ),
  };
}
