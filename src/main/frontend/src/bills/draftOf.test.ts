import { expect, test } from 'vitest';
import { draftOf, type Invoice } from './draftOf';

const invoice = (...lines: [quantity: number, amount: number][]) =>
  ({
    supplierName: 'Acme',
    number: '17',
    date: '2026-01-10',
    currency: 'EUR',
    total: 0,
    lines: lines.map(([quantity, amount]) => ({ description: 'Line', quantity, amount })),
    charges: [{ description: 'Freight', amount: 5 }],
  }) as Invoice;

test('a discount that is written as a line becomes a charge, and charges are part of the goods’ cost', () => {
  const { lines, charges } = draftOf(invoice([10, 100], [1, -3]), 'sup_1');

  expect(lines).toHaveLength(1);
  expect(charges).toEqual([
    { description: 'Line', amount: -3, landed: true },
    { description: 'Freight', amount: 5, landed: true },
  ]);
});

test('a credit note for returned goods has nothing to carry its charges', () => {
  expect(draftOf(invoice([-2, -20]), 'sup_1').charges).toEqual([{ description: 'Freight', amount: 5, landed: false }]);
});
