import { bad, doubtful, good, joined, type Setting, type Signal } from './books';
import { type Line, merged, type Place, type ScanList, sells, type Task, WHOLE_PIECE } from './list';

/** A move's lines wait for their target, and all others for their place. */
const awaitedField = (task: Task) => (task === 'move' ? 'target' : 'place');

const lacks = (task: Task, field: 'place' | 'target', line: Line) =>
  !line[field] || (line.provisional === true && field === awaitedField(task));

/** Sets the place of what follows, and of the lines that are waiting for one. No other line changes. */
export function atPlace(task: Task, list: ScanList, field: 'place' | 'target', place: Place | undefined): ScanList {
  const [last] = list.lines;
  const goesOn = list.pack && last && list.lines.every((line) => line.itemId !== last.itemId || line.serials);
  return {
    ...list,
    [field]: place,
    itemsFirst: false,
    pack: last && lacks(task, field, last) ? list.pack : goesOn ? WHOLE_PIECE : undefined,
    lines: merged(
      list.lines.map((line) =>
        lacks(task, field, line) ? { ...line, [field]: place, provisional: undefined, refusal: undefined } : line,
      ),
    ),
  };
}

/** What a location's label does. People scan it before its items or after them, and keep to their order. */
export function applyLabel(
  list: ScanList,
  place: Place,
  { task, books, t }: Setting,
): { list: ScanList; signal: Signal } {
  const field = task === 'move' ? fieldInMove(list, place) : 'place';
  const placed = list.lines.filter((line) => lacks(task, field, line));
  const again = list[field]?.id === place.id;
  const restarts = task === 'move' && field === 'place' && list.target !== undefined;
  const result = atPlace(task, list, field, place);
  const said = task !== 'move' ? t.said.place : field === 'place' ? t.said.from : t.said.to;
  const location = books.locations?.find(({ id }) => id === place.id);

  return {
    list: {
      ...result,
      target: restarts ? undefined : result.target,
      itemsFirst: field === awaitedField(task) && (placed.length > 0 || (again && list.itemsFirst)),
    },
    signal: joined(
      good(said(place.path)),
      placed.length > 0 &&
        (placed.filter((line) => line.provisional).length > 1 && !again ? doubtful : good)(
          t.said.forLines(placed.length),
        ),
      restarts && (list.itemsFirst ? good : doubtful)(t.said.newMove),
      location?.heldBack && (sells(task, list) ? bad : good)(t.why.quarantine),
      task === 'count' &&
        books.locations?.some(({ parentId }) => parentId === place.id) &&
        doubtful(list.withBelow ? t.said.withBelow : t.said.withoutBelow),
    ),
  };
}

/** A label after a finished move begins the next one. */
function fieldInMove({ place: from, target, lines }: ScanList, place: Place) {
  if (!from || from.id === place.id || lines.some((line) => !line.place)) {
    return 'place';
  }
  return !target || target.id === place.id || lines.some((line) => lacks('move', 'target', line)) ? 'target' : 'place';
}
