import type { Attempt } from '../api/attempt';
import { api, bodyOf } from '../api/client';
import type { Order, OrderLine, Schemas } from '../api/types';
import { isNothing, typedNumber, unchecked } from '../forms/request';
import type { Formats } from '../i18n/formats';
import { NO_LOTS } from '../places/placeValues';

export type OrderValues = ReturnType<typeof orderValues>;
export type LineValues = ReturnType<typeof lineValues>;

export function orderValues(order: Partial<Order> & Pick<Order, 'currency'>, format: Formats) {
  return {
    version: order.version,
    supplierId: order.supplierId ?? '',
    expectedOn: order.expectedOn ?? '',
    notes: order.notes ?? '',
    deliverToLocationId: order.deliverToLocationId ?? '',
    currency: order.currency,
    exchangeRate: order.exchangeRate == null || order.exchangeRate === 1 ? '' : format.editable(order.exchangeRate),
    lines: order.lines?.map((line) => lineValues(line, format)) ?? [],
  };
}

type Line = Pick<OrderLine, 'itemId' | 'itemName' | 'sku' | 'unit' | 'tracking' | 'quantity' | 'unitCost'>;

export function lineValues(line: Line, format: Formats) {
  return {
    key: line.itemId,
    itemId: line.itemId,
    itemName: line.itemName,
    sku: line.sku,
    unit: line.unit,
    tracking: line.tracking,
    ...NO_LOTS,
    quantity: format.editableQuantity(line.quantity),
    unitCost: format.editable(line.unitCost),
    usualCost: '',
  };
}

export const filled = (lines: LineValues[]) => lines.filter((line) => !isNothing(line.quantity));

export function lineRequest({ itemId, quantity, unitCost }: LineValues) {
  return unchecked<Schemas['LineRequest']>({
    itemId,
    quantity: typedNumber(quantity),
    unitCost: typedNumber(unitCost),
  });
}

/** The server counts the lines it was sent. Inputs are named by key, which stays true when a line is left out. */
export function fieldOfLines(path: string, sent: LineValues[]): string {
  return path.replace(/^lines\[(\d+)]/, (_, index: string) => sent[Number(index)]?.key ?? '');
}

/** With If-Match, so that nobody acts on an order other than the one on their screen. */
export function asSeen(order: Order, { query, header }: Attempt) {
  return { query, header: { ...header, 'If-Match': `"${order.version}"` }, path: { id: order.id } };
}

export const isAwaited = (order: Order) => order.status === 'ORDERED' || order.status === 'PARTIALLY_RECEIVED';

export function fetchOrder(id: string) {
  return bodyOf(api.GET('/api/purchase-orders/{id}', { params: { path: { id } } }));
}

export function saveOrder(id: string | undefined, values: OrderValues, attempt: Attempt) {
  const body = unchecked<Schemas['OrderRequest']>({
    ...values,
    expectedOn: values.expectedOn || null,
    exchangeRate: typedNumber(values.exchangeRate),
    lines: values.lines.map(lineRequest),
  });
  return bodyOf(
    id
      ? api.PUT('/api/purchase-orders/{id}', { params: { ...attempt, path: { id } }, body })
      : api.POST('/api/purchase-orders', { params: attempt, body }),
  );
}
