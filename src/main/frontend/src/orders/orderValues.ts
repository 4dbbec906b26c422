import type { Attempt } from '../api/attempt';
import { api, bodyOf } from '../api/client';
import type { Order, OrderLine, Schemas } from '../api/types';
import { typedNumber, unchecked } from '../forms/request';
import type { Formats } from '../i18n/formats';
import { NO_LOTS } from '../places/placeValues';

export type OrderValues = ReturnType<typeof orderValues>;
export type LineValues = ReturnType<typeof lineValues>;

export function orderValues(order: Partial<Order>, format: Formats) {
  return {
    version: order.version,
    supplierId: order.supplierId ?? '',
    expectedOn: order.expectedOn ?? '',
    notes: order.notes ?? '',
    deliverToLocationId: order.deliverToLocationId ?? '',
    lines: order.lines?.map((line) => lineValues(line, format)) ?? [],
  };
}

export function lineValues(line: Omit<OrderLine, 'received' | 'total' | 'decimals'>, format: Formats) {
  return {
    itemId: line.itemId,
    itemName: line.itemName,
    sku: line.sku,
    unit: line.unit,
    tracking: line.tracking,
    ...NO_LOTS,
    quantity: format.editableQuantity(line.quantity),
    unitCost: format.editable(line.unitCost),
  };
}

export function lineRequest({ itemId, quantity, unitCost }: LineValues) {
  return unchecked<Schemas['LineRequest']>({
    itemId,
    quantity: typedNumber(quantity),
    unitCost: typedNumber(unitCost),
  });
}

/** The server counts the lines it was sent. Inputs are named by item, which stays true when a line is left out. */
export function fieldOfLines(path: string, sent: LineValues[]): string {
  return path.replace(/^lines\[(\d+)]/, (_, index: string) => sent[Number(index)]?.itemId ?? '');
}

export function fetchOrder(id: string) {
  return bodyOf(api.GET('/api/purchase-orders/{id}', { params: { path: { id } } }));
}

export function saveOrder(id: string | undefined, values: OrderValues, attempt: Attempt) {
  const body = { ...values, expectedOn: values.expectedOn || null, lines: values.lines.map(lineRequest) };
  return bodyOf(
    id
      ? api.PUT('/api/purchase-orders/{id}', { params: { ...attempt, path: { id } }, body })
      : api.POST('/api/purchase-orders', { params: attempt, body }),
  );
}
