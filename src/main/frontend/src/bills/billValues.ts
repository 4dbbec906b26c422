import { type Attempt, randomId } from '../api/attempt';
import { api, bodyOf } from '../api/client';
import type { Bill, BillLine, Schemas } from '../api/types';
import { numberIn, typedNumber, unchecked } from '../forms/request';
import type { Formats } from '../i18n/formats';

export type BillValues = ReturnType<typeof billValues>;
export type LineValues = BillValues['lines'][number];

export function billValues(bill: Partial<Bill> & Pick<Bill, 'currency'>, format: Formats, ownCurrency: string) {
  return {
    version: bill.version,
    supplierId: bill.supplierId ?? '',
    number: bill.number ?? '',
    date: bill.date ?? '',
    currency: bill.currency,
    exchangeRate: bill.currency === ownCurrency || bill.exchangeRate == null ? '' : format.editable(bill.exchangeRate),
    total: bill.total === undefined ? '' : format.editable(bill.total),
    lines: (bill.lines ?? []).map((line, index) => lineValues(line, format, String(index))),
    charges: (bill.charges ?? []).map((charge, index) => ({
      key: String(index),
      description: charge.description,
      amount: format.editable(charge.amount),
      landed: charge.landed,
      orderId: charge.orderId ?? '',
    })),
  };
}

export function lineValues(line: Partial<BillLine>, format: Formats, key = randomId()) {
  return {
    key,
    itemId: line.itemId ?? '',
    itemName: line.itemName ?? '',
    description: line.description ?? '',
    supplierSku: line.supplierSku ?? '',
    quantity: format.editableQuantity(line.quantity),
    unit: line.unit ?? '',
    itemUnit: line.itemUnit ?? '',
    amount: line.amount === undefined ? '' : format.editable(line.amount),
    orderId: line.orderId ?? '',
    orderNumber: line.orderNumber ?? '',
    entryId: line.entryId ?? '',
  };
}

export function billRequest({ lines, charges, ...values }: BillValues) {
  return unchecked<Schemas['BillRequest']>({
    ...values,
    date: values.date || null,
    exchangeRate: typedNumber(values.exchangeRate),
    total: typedNumber(values.total),
    lines: lines.map(({ itemId, description, supplierSku, quantity, unit, amount, orderId, entryId }) => ({
      itemId,
      description,
      supplierSku,
      unit,
      orderId,
      entryId,
      quantity: typedNumber(quantity),
      amount: typedNumber(amount),
    })),
    charges: charges.map(({ description, amount, landed, orderId }) => ({
      description,
      landed,
      orderId,
      amount: typedNumber(amount),
    })),
  });
}

/** In whole cents, of what has been typed so far. */
export const sumOf = ({ lines, charges }: BillValues) =>
  [...lines, ...charges].reduce((cents, { amount }) => cents + Math.round((numberIn(amount) ?? 0) * 100), 0) / 100;

export const fetchBill = (id: string) => bodyOf(api.GET('/api/bills/{id}', { params: { path: { id } } }));

/** Saves a draft with other lines or charges. */
export function revise(bill: Bill, changes: Partial<Pick<Bill, 'lines' | 'charges'>>, attempt: Attempt = {}) {
  const { version, supplierId, number, date, lines, charges } = { ...bill, ...changes };
  // A line's SKU is its former item's.
  const body = { version, supplierId, number, date, charges, lines: lines.map((line) => ({ ...line, sku: null })) };
  return bodyOf(api.PUT('/api/bills/{id}', { params: { ...attempt, path: { id: bill.id } }, body }));
}

export const withBillLine = (bill: Bill, index: number, changes: Partial<BillLine>) => ({
  lines: bill.lines.map((line, at) => (at === index ? { ...line, ...changes } : line)),
});
