import { bad, doubtful, good, joined, pathsOf, rowsOf, type Setting, type Signal } from './books';
import { Counting } from './counting';
import {
  bringsIn,
  followsOrder,
  isSame,
  type Line,
  lotsOf,
  quantityOf,
  type ScanList,
  sells,
  serialsOf,
  total,
} from './list';
import { verdictsOnTaking } from './taking';

const MOST = 999_999;
const MOST_SERIALS = 1000;

/** What the books say of each line, by its id. A line whose item has not been read yet has no verdict. */
export function verdictsOn(list: ScanList, setting: Setting): Map<string, Signal> {
  const { task, books } = setting;
  const taking = bringsIn(task) ? undefined : verdictsOnTaking(list, setting);
  const counting = task === 'count' ? new Counting(list, books) : undefined;
  return new Map(
    list.lines
      .filter((line) => books.items[line.itemId] !== undefined)
      .map((line) => [
        line.id,
        faultOf(line, setting) ??
          onKit(line, list, setting) ??
          joined(
            task === 'build' && onBuild(line, list, setting),
            followsOrder(task) && onOrder(line, list, setting),
            counting && onCount(line, counting, setting),
            !counting && !taking && onComingIn(line, list, setting),
            bringsIn(task) && onLot(line, list, setting),
            task === 'move' && !line.place ? doubtful(setting.t.why.needsFrom) : taking?.get(line),
          ),
      ]),
  );
}

export function verdictOnOrder({ orderId, overDelivery }: ScanList, { books, t }: Setting): Signal | undefined {
  const order = books.orders[orderId ?? ''];
  return !order || order.state === 'open' || (order.state === 'delivered' && overDelivery)
    ? undefined
    : bad(t.why[order.state](order.name));
}

export const scannedOf = (list: ScanList, itemId: string) => total(list.lines.filter((line) => line.itemId === itemId));

function faultOf(line: Line, { task, books, t, format }: Setting): Signal | undefined {
  const item = books.items[line.itemId];
  const quantity = quantityOf(line);
  const gone = [line.place, line.target].find((place) => place && books.locations?.every(({ id }) => id !== place.id));
  if (!item) {
    return bad(t.why.deleted(line.name));
  }
  if (gone) {
    return bad(t.why.deleted(gone.path));
  }
  if (line.target && line.target.id === line.place?.id) {
    return bad(t.why.samePlace);
  }
  if (!(quantity > 0 || (quantity === 0 && task === 'count'))) {
    return bad(t.why.noQuantity);
  }
  const most = line.serials ? MOST_SERIALS : MOST;
  if (quantity > most) {
    return bad(t.why.tooMany(format.number(most)));
  }
  const decimals = line.tracking === 'SERIAL' ? 0 : item.decimals;
  return Number(quantity.toFixed(decimals)) === quantity ? undefined : bad(t.why.decimals(decimals));
}

/** A kit lies nowhere, so only what its parts allow can be said of it. */
function onKit(line: Line, list: ScanList, { task, books, t, format }: Setting): Signal | undefined {
  const { kind, available = 0 } = books.items[line.itemId] ?? {};
  if (kind !== 'KIT') {
    return undefined;
  }
  if (!sells(task, list)) {
    return task === 'in' && list.reason === 'RETURNED_BY_CUSTOMER' ? good() : bad(t.why.kit);
  }
  return task === 'out' && scannedOf(list, line.itemId) > available
    ? bad(t.why.only(format.quantity(available, line.unit)))
    : good();
}

function onBuild(line: Line, list: ScanList, { books, t, format }: Setting): Signal | undefined {
  const buildable = books.buildable?.[line.itemId];
  if (buildable === null) {
    return bad(t.why.noRecipe);
  }
  if (list.lines.some((other) => other.itemId !== line.itemId)) {
    return bad(t.needsOneProduct);
  }
  return buildable === undefined
    ? undefined
    : (quantityOf(line) > buildable ? bad : good)(t.why.buildable(format.quantity(buildable, line.unit)));
}

function onOrder(line: Line, list: ScanList, setting: Setting): Signal {
  const { task, books, t, format } = setting;
  const order = books.orders[list.orderId ?? ''];
  const outstanding = order?.lines.find(({ itemId }) => itemId === line.itemId)?.outstanding;
  if (!order) {
    return doubtful(task === 'receive' ? t.needsOrder : t.needsReservation);
  }
  if (outstanding === undefined) {
    return bad(t.why.notOn(order.name));
  }
  const text = t.outstanding(format.number(outstanding));
  const fits = scannedOf(list, line.itemId) <= outstanding;
  return (
    verdictOnOrder(list, setting) ??
    (fits ? good(text) : (list.overDelivery ? doubtful : bad)(t.why.beyond(format.number(outstanding))))
  );
}

function onComingIn(line: Line, list: ScanList, { task, books, t, format }: Setting): Signal | undefined {
  const rows = rowsOf(line, books);
  const [twice] = line.serials ? rows : [];
  const lot = lotOf(line, books);
  const expiresOn = line.expiresOn || lot?.expiresOn;
  if (line.tracking !== 'NONE' && lotsOf(line).length === 0) {
    return doubtful(line.tracking === 'LOT' ? t.why.needsLot : t.why.needsSerial);
  }
  if (twice) {
    return bad(t.why.inStock(twice.lot ?? '', twice.locationPath));
  }
  // Customers do bring back what is recalled or too old.
  if (task === 'in' && list.reason === 'RETURNED_BY_CUSTOMER') {
    return undefined;
  }
  return lot?.blocked
    ? bad(t.why.blocked)
    : expiresOn && expiresOn < books.today
      ? bad(t.why.expired(format.day(expiresOn)))
      : undefined;
}

const lotOf = (line: Line, { lots }: Setting['books']) =>
  lots.find(({ itemId, lot }) => itemId === line.itemId && isSame(line.lot, lot));

/** A lot has one date. */
function onLot(line: Line, { lines }: ScanList, { books, t, format }: Setting): Signal | undefined {
  const twins = lines.filter(({ itemId, lot }) => itemId === line.itemId && isSame(lot, line.lot));
  const other =
    lotOf(line, books)?.expiresOn ?? twins.map((each) => each.expiresOn).find((day) => day && day !== line.expiresOn);
  return line.lot && line.expiresOn && other && other !== line.expiresOn
    ? bad(t.why.otherDate(format.day(other)))
    : undefined;
}

function onCount(scanned: Line, counting: Counting, { t, format }: Setting): Signal {
  const line = counting.settled(scanned);
  const expected = counting.expectedOf(line);
  const difference = counting.differenceOf(line);
  const misplaced = counting.misplaced(line).map(({ row }) => row);
  const figures = good(t.expected(format.number(expected), difference === 0 ? '' : format.change(difference, null)));
  if (counting.overlaps(line)) {
    return bad(t.why.countedTwice);
  }
  if (line.tracking === 'SERIAL' && serialsOf(line).length === 0 && quantityOf(line) > 0) {
    return doubtful(t.why.needsSerial);
  }
  if (
    line.tracking === 'LOT' &&
    !line.lot.trim() &&
    quantityOf(line) > 0 &&
    (difference > 0 || counting.lotsIn(line) > 1)
  ) {
    return joined(figures, doubtful(t.why.needsLot));
  }
  return joined(
    figures,
    counting.reachesBelow(line) && (difference === 0 ? good : doubtful)(t.why.withBelow),
    misplaced.length > 0 && (line.serials ? bad : doubtful)(t.why.elsewhere(pathsOf(misplaced))),
  );
}
