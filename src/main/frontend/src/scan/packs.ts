import { doubtful, good, joined, rowsOf, type Setting, type Signal } from './books';
import {
  bringsIn,
  type Elements,
  isSame,
  type Line,
  merged,
  type Part,
  quantityOf,
  type ScanList,
  sells,
  serialsOf,
  sum,
  WHOLE_PIECE,
  withQuantity,
} from './list';

export type ItemOfLine = Pick<Line, 'itemId' | 'name' | 'unit' | 'measure' | 'tracking' | 'imageId'>;

/** What one scan says of a pack. */
export interface Reading {
  id: string;
  item: ItemOfLine;
  /** It was the item's own code, and not only its lot's. */
  namesItem: boolean;
  said: Partial<Elements>;
}

/** Adds a pack to the list, or completes the last one. The line that has it then comes first. */
export function applyReading(list: ScanList, reading: Reading, setting: Setting): { list: ScanList; signal: Signal } {
  const { task, books, t, format } = setting;
  const { item, said } = reading;
  const { amount, doubt } = amountOf(reading, setting);
  const scanned = lineOf(list, reading, amount ?? 1, setting);
  const named = Boolean(scanned.lot || scanned.serials);
  const parts = (
    [
      ['item', reading.namesItem],
      ['lot', named],
      ['date', !reading.namesItem && !named && Boolean(said.expiresOn)],
      ['amount', !reading.namesItem && amount !== undefined],
    ] satisfies [Part, boolean][]
  ).flatMap(([part, has]) => (has ? [part] : []));
  const [last] = list.lines;
  const pack = last?.itemId === item.itemId ? list.pack : undefined;
  const expired =
    sells(task, list) &&
    said.expiresOn != null &&
    said.expiresOn < books.today &&
    doubtful(t.why.expired(format.day(said.expiresOn)));

  const listed = list.lines.find(
    (line) => line.itemId === item.itemId && serialsOf(line).some((serial) => isSame(serial, scanned.serials)),
  );
  if (listed) {
    return applyRepeat(list, scanned, listed, setting);
  }

  const completes = last && pack && !parts.some((part) => pack.seen.includes(part)) ? pack : undefined;
  let lines = [scanned, ...list.lines];
  let guess: Signal | false = false;
  if (scanned.serials) {
    // Each serial number is one of the pieces that the item's own code has announced.
    const announced = pack && list.lines.find((line) => line.itemId === item.itemId && !line.serials);
    if (announced) {
      const { place, target, provisional } = announced;
      lines = [{ ...scanned, place, target, provisional }, ...lessOne(list.lines, announced)];
      guess = reading.namesItem && doubtful(t.said.samePiece);
    }
  } else if (completes && last) {
    const others = sum([quantityOf(last), -completes.quantity]);
    const quantity = amount === undefined || last.serials ? last.quantity : sum([others, amount]);
    lines = [
      {
        ...last,
        quantity,
        typed: quantity === last.quantity ? last.typed : undefined,
        lot: scanned.lot || last.lot,
        expiresOn: scanned.expiresOn || last.expiresOn,
        refusal: undefined,
      },
      ...list.lines.slice(1),
    ];
    guess =
      reading.namesItem || item.tracking === 'NONE'
        ? doubtful(t.said.samePiece)
        : named && others > 0 && doubtful(t.said.allOfThem);
  }

  const result = merged(lines);
  const [line = scanned] = result;
  const subject = scanned.serials
    ? t.said.serial(scanned.serials, item.name)
    : line.lot
      ? t.said.lot(line.lot, item.name)
      : item.name;
  return {
    list: {
      ...list,
      lines: result,
      pack: { quantity: amount ?? completes?.quantity ?? 1, seen: [...(completes?.seen ?? []), ...parts] },
    },
    signal: joined(
      good(`${subject}: ${format.quantity(quantityOf(line), line.unit)}`),
      good([line.place?.path, line.target?.path].filter(Boolean).join(' → ')),
      guess,
      doubt,
      expired,
      item.tracking === 'NONE' && !reading.namesItem && Boolean(said.lot ?? said.serial) && doubtful(t.said.noLots),
      line.provisional && doubtful(t.said.provisional),
    ),
  };
}

/** A serial number counts once. Scanned again after another location's label, it is there. */
function applyRepeat(list: ScanList, scanned: Line, listed: Line, { t }: Setting) {
  const [last] = list.lines;
  // The item's own code, scanned just before, was that piece again.
  const announced = last?.itemId === listed.itemId && list.pack?.quantity === 1 && !last.serials;
  const others = (announced ? lessOne(list.lines, last) : list.lines).filter((line) => line !== listed);
  const rest = serialsOf(listed).filter((serial) => !isSame(serial, scanned.serials));
  const moved =
    !scanned.provisional && scanned.place && scanned.place.id !== listed.place?.id ? scanned.place : undefined;
  const own = moved
    ? [
        { ...listed, id: scanned.id, serials: scanned.serials, place: moved, refusal: undefined },
        ...(rest.length > 0 ? [{ ...listed, serials: rest.join('\n'), refusal: undefined }] : []),
      ]
    : [listed];
  return {
    list: { ...list, lines: merged([...own, ...others]), pack: WHOLE_PIECE },
    signal: joined(doubtful(t.said.repeated(scanned.serials)), moved && good(t.said.place(moved.path))),
  };
}

function lineOf(list: ScanList, { id, item, said }: Reading, quantity: number, { task, books }: Setting): Line {
  const line: Line = {
    ...item,
    id,
    quantity,
    place: list.place,
    target: list.target,
    provisional: list.itemsFirst === true || undefined,
    lot: item.tracking === 'LOT' ? (said.lot ?? '') : '',
    serials: item.tracking === 'SERIAL' ? (said.serial ?? '') : '',
    expiresOn: '',
  };
  // A serial number in stock has its date, and a second one would only split the line.
  const dated = bringsIn(task) && item.tracking !== 'NONE' && !(line.serials && rowsOf(line, books).length > 0);
  return { ...line, expiresOn: dated ? (said.expiresOn ?? '') : '' };
}

/** The weight of a pack says nothing about an item that is counted in pieces. */
function amountOf({ item, said }: Reading, { t, format }: Setting): { amount?: number; doubt?: Signal } {
  const amount = (item.unit ? said.measures?.[item.measure ?? ''] : undefined) ?? said.quantity ?? undefined;
  const [printed] = Object.entries(said.measures ?? {});
  return amount === undefined && printed && item.unit
    ? { doubt: doubtful(t.said.otherUnit(format.quantity(printed[1], printed[0]), item.unit)) }
    : { amount };
}

const lessOne = (lines: Line[], line: Line) =>
  lines.flatMap((each) =>
    each !== line ? [each] : quantityOf(line) > 1 ? [withQuantity(line, sum([quantityOf(line), -1]))] : [],
  );
