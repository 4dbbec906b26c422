import type { Books } from './books';
import { Counting } from './counting';
import {
  bringsIn,
  type Confirmation,
  type Line,
  placementOf,
  quantityOf,
  type ScanList,
  sells,
  type Task,
} from './list';
import { inBookingOrder } from './taking';

/** The request that books a list. What is no number goes as it was typed, for the server to explain. */
export function confirmationOf(task: Task, list: ScanList, books: Books): Omit<Confirmation, 'attempt'> {
  if (task === 'count') {
    const counts = new Counting(list, books).counts();
    return {
      body: { counts: counts.map(({ body }) => ({ ...body, countedAt: books.today })) },
      lineIds: counts.map(({ lineId }) => lineId),
    };
  }
  const lines = bringsIn(task) ? [...list.lines].reverse() : inBookingOrder(list.lines, books, sells(task, list));
  const { reason, reference } = list;
  const amountOf = (line: Line, sign = 1) => (Number.isNaN(quantityOf(line)) ? line.typed : sign * quantityOf(line));
  const each = (fields: (line: Line) => object) =>
    lines.map((line) => ({ itemId: line.itemId, ...placementOf(line, bringsIn(task)), ...fields(line) }));
  const placed = () => each((line) => ({ quantity: amountOf(line), locationId: line.place?.id }));
  const movements = (sign: number) => ({
    movements: each((line) => ({ change: amountOf(line, sign), reason, reference, locationId: line.place?.id })),
  });
  const bodies = {
    out: () => movements(-1),
    in: () => movements(1),
    move: () => ({
      transfers: each((line) => ({
        quantity: amountOf(line),
        fromLocationId: line.place?.id,
        toLocationId: line.target?.id,
      })),
    }),
    receive: () => ({ deliveryNote: reference, lines: placed() }),
    handOver: () => ({ lines: placed() }),
    build: () => ({ reference, outputs: placed() }),
  };
  return { body: bodies[task](), lineIds: lines.map(({ id }) => id) };
}
