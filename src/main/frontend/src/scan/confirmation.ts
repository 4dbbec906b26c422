import { onlyOnce, type Attempt } from '../api/attempt';
import { api } from '../api/client';
import type { StockRow } from '../api/types';
import { fieldErrorsOf } from '../errors/ApiError';
import { signed } from '../stock/reasons';
import { countsOf } from './counting';
import { bringsIn, placementOf, quantityOf, type Line, type ScanList, type Task } from './list';

/** The one request that books a list. `lineIds` says which line each of its elements stands for. */
export interface Confirmation {
  attempt: Attempt;
  body: object;
  lineIds: (string | undefined)[];
}

export function confirmationOf(task: Task, list: ScanList, stock: StockRow[], today: string): Confirmation {
  const attempt = onlyOnce();
  if (task === 'count') {
    const counts = countsOf(list, stock);
    return {
      attempt,
      body: { counts: counts.map(({ body }) => ({ ...body, countedAt: today })) },
      lineIds: counts.map(({ lineId }) => lineId),
    };
  }
  const lines = [...list.lines].reverse();
  const { reason, reference, place, target } = list;
  const each = (fields: (line: Line) => object) =>
    lines.map((line) => ({ itemId: line.itemId, ...placementOf(line, bringsIn(task)), ...fields(line) }));
  const movements = () => ({
    movements: each((line) => ({
      change: signed(quantityOf(line) ?? '0', task === 'out'),
      reason,
      reference,
      locationId: line.place?.id,
    })),
  });
  const bodies = {
    out: movements,
    in: movements,
    move: () => ({
      transfers: each((line) => ({ quantity: quantityOf(line), fromLocationId: place?.id, toLocationId: target?.id })),
    }),
    receive: () => ({
      deliveryNote: reference,
      lines: each((line) => ({ quantity: quantityOf(line), locationId: line.place?.id })),
    }),
  };
  return { attempt, body: bodies[task](), lineIds: lines.map(({ id }) => id) };
}

export function sendConfirmation(
  task: Task,
  { orderId = '', overDelivery }: ScanList,
  { attempt, body }: Confirmation,
): Promise<unknown> {
  // A connection that hangs is as lost as one that breaks.
  const request = { params: attempt, body: body as never, signal: AbortSignal.timeout(30_000) };
  switch (task) {
    case 'count':
      return api.POST('/api/stock-counts', request);
    case 'move':
      return api.POST('/api/stock-transfers', request);
    case 'receive':
      return api.POST('/api/purchase-orders/{id}/receipts', {
        ...request,
        params: { header: attempt.header, query: { ...attempt.query, overDelivery }, path: { id: orderId } },
      });
    default:
      return api.POST('/api/stock-movements', request);
  }
}

/** The server's messages by line. */
export function refusalsIn(error: unknown, { lineIds }: Confirmation): Map<string, string> {
  const refusals = new Map<string, string>();
  for (const [path, message] of Object.entries(fieldErrorsOf(error))) {
    const id = lineIds[Number(/\[(\d+)]/.exec(path)?.[1])];
    if (id) {
      refusals.set(id, [refusals.get(id), message].filter(Boolean).join(' '));
    }
  }
  return refusals;
}
