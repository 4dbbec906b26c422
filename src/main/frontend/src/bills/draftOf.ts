import type { Schemas } from '../api/types';

export type Invoice = Schemas['InvoiceResponse'];

/** Its charges are part of the goods' cost. A line that no stock could match, such as a discount with a quantity of 1, becomes one. */
export function draftOf(invoice: Invoice, supplierId: string): Schemas['BillRequest'] {
  const isGoods = ({ quantity, amount }: Invoice['lines'][number]) => (quantity ?? 0) * amount >= 0;
  const lines = invoice.lines.filter(isGoods);
  const landed = lines.some(({ quantity }) => (quantity ?? 0) > 0);
  return {
    supplierId,
    number: invoice.number,
    date: invoice.date,
    currency: invoice.currency,
    total: invoice.total,
    lines: lines.map(({ itemId, description, supplierSku, quantity, unit, amount, orderId }) => ({
      itemId,
      description,
      supplierSku,
      quantity,
      unit,
      amount,
      orderId,
    })),
    charges: [...invoice.lines.filter((line) => !isGoods(line)), ...invoice.charges].map(({ description, amount }) => ({
      description: description ?? invoice.number,
      amount,
      landed,
    })),
  };
}
