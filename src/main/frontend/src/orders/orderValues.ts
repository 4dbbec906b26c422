import type { Attempt } from '../api/attempt';
import { api, bodyOf } from '../api/client';
import type { Order, OrderLine, Schemas } from '../api/types';
import { isNothing, typedNumber, unchecked } from '../forms/request';
import type { Formats } from '../i18n/formats';
import { NO_LOTS } from '../places/placeValues';
import { typedCost } from '../stock/costPerUnit';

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
    // A cost that nobody typed stays empty, and so follows the offer.
    lines:
      order.lines?.map((line) => ({ ...lineValues(line, format), ...(!line.costGiven && { unitCost: '' }) })) ?? [],
  };
}

type Line = Pick<
  OrderLine,
  'itemId' | 'itemName' | 'sku' | 'unit' | 'tracking' | 'quantity' | 'unitCost' | 'pricePer' | 'packName' | 'packSize'
>;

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
    unitCost: format.editable(line.unitCost * line.pricePer),
    /** Of one unit, if the field is left empty. */
    usualCost: line.unitCost as number | undefined,
    pricePer: line.pricePer,
    pack: line.packName && line.packSize ? { name: line.packName, size: line.packSize } : undefined,
    inPacks: false,
    quantityTyped: false,
    unitCostTyped: false,
  };
}

export const filled = (lines: LineValues[]) => lines.filter((line) => !isNothing(line.quantity));

/** How many of the item's units the line's quantity counts at once, and how many its cost is typed for. */
export function scaleOf({ pack, inPacks, pricePer }: LineValues) {
  return pack && inPacks ? { quantity: pack.size, cost: pack.size } : { quantity: 1, cost: pricePer };
}

export const unitsOf = (line: LineValues) =>
  Number((Number(typedNumber(line.quantity)) * scaleOf(line).quantity).toFixed(6));

/** The line in packs, or in units again. What was proposed is converted, and what was typed was meant for the new unit. */
export function remeasured(line: LineValues, inPacks: boolean, format: Formats): LineValues {
  const [from, to] = [scaleOf(line), scaleOf({ ...line, inPacks })];
  const scaled = (text: string, factor: number, show: (amount: number) => string) => {
    const amount = Number(typedNumber(text) ?? NaN) * factor;
    return Number.isNaN(amount) ? text : show(Number(amount.toFixed(6)));
  };
  return {
    ...line,
    inPacks,
    quantity: line.quantityTyped
      ? line.quantity
      : scaled(line.quantity, from.quantity / to.quantity, format.editableQuantity),
    unitCost: line.unitCostTyped ? line.unitCost : scaled(line.unitCost, to.cost / from.cost, format.editable),
  };
}

export function lineRequest({ itemId, quantity, unitCost, pricePer, pack, inPacks }: LineValues) {
  return unchecked<Schemas['LineRequest']>({
    itemId,
    quantity: typedNumber(quantity),
    unitCost: typedCost(unitCost, inPacks ? 1 : pricePer),
    unit: inPacks ? pack?.name : undefined,
  });
}

export const deliveryName = ({ receivedAt, deliveryNote }: Schemas['ReceiptResponse'], format: Formats) =>
  [format.instant(receivedAt), deliveryNote].filter(Boolean).join(' · ');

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
