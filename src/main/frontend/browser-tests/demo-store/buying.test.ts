import { readFileSync } from 'node:fs';
import { expect, inject } from 'vitest';
import type { Order } from '../../src/api/types';
import { unique } from '../support/Store';
import { test } from '../support/test';

const mailsTo = (address: string) =>
  readFileSync(inject('mailbox'), 'utf8')
    .split('\n')
    .filter((line) => line === address).length;

test('suggestions become sent orders in four clicks, with own quantities and the open draft', async ({
  open,
  store,
}) => {
  const supplier = await store.supplier({ email: 'four-clicks@supplier.example' });
  const low = { supplierId: supplier.id, quantity: 0, minimumQuantity: 7 };
  const [plain, inDollars] = [await store.item(low), await store.item(low)];
  await store.call('POST', '/api/offers', {
    itemId: inDollars.id,
    supplierId: supplier.id,
    unitCost: 2,
    currency: 'USD',
    packSize: 5,
  });
  const draft = await store.call<Order>('POST', '/api/purchase-orders', {
    supplierId: supplier.id,
    lines: [{ itemId: plain.id, quantity: 1 }],
  });
  const screen = await open(`/reorder?supplierId=${supplier.id}`);
  await expect(screen.page.getByText('Total:')).toSay('€15.00 + $20.00');
  await screen.field(`Quantity of ${plain.name}`).fill('9');

  await screen.button('Draft orders for all').click();
  await expect(screen.row(draft.number)).toSay('€25.00');
  await screen.send();
  await screen.button('Send drafts').click();
  await screen.send();

  await expect
    .poll(() => store.call('GET', `/api/purchase-orders?status=ORDERED&supplierId=${supplier.id}`), { timeout: 30_000 })
    .toMatchObject({ totalElements: 2 });
  expect(mailsTo('four-clicks@supplier.example')).toBe(2);
});

test('a refused mail says so and can go to another address, and the PDF downloads', async ({ open, store }) => {
  const item = await store.item({ supplierId: (await store.supplier({ email: 'nobody@refusing.example' })).id });
  const order = await store.placedOrder(item, 3);
  const screen = await open(`/orders/${order.id}`);

  await screen.submit('Send by email');
  await expect(screen.alert).toSay('did not take the message');
  await screen.fill({ To: 'second@supplier.example' });
  await screen.send();

  await expect(screen.figure('Sent')).toSay('second@supplier.example');
  const download = screen.page.waitForEvent('download');
  await screen.button('PDF').click();
  expect((await download).suggestedFilename()).toBe(`${order.number}.pdf`);
});

test('an offer is ordered in its currency, over-delivered on two lines, partly returned and found again', async ({
  open,
  store,
}) => {
  const [item, abroad, note] = [await store.item(), await store.supplier(), unique('DN')];
  const screen = await open(`/items/${item.id}`);
  await screen.button('Add an offer').click();
  await screen.choose('Supplier', abroad.name);
  await screen.choose('Currency', 'GBP');
  await screen.button('Add a price break').click();
  await screen.fill({ 'Unit cost': '3', 'From quantity': '10', 'Each then costs': '2' });
  await screen.send();
  await expect(screen.figure('Price breaks')).toSay('£2.00 from 10');

  await screen.link(abroad.name).click();
  await screen.link('Offers').click();
  await expect(screen.row(item.name)).toSay('£3.00');
  await screen.button('New order').click();
  await screen.choose('Add an item', item.name);
  await screen.fill({ Quantity: '10' });
  await screen.send();
  await expect(screen.button('Place order')).toAppear();
  await expect(screen.row(item.name)).toSay('£20.00');
  await screen.submit('Place order');

  await screen.button('Receive goods').click();
  await screen.button('Another line for this item').click();
  await screen.field('Quantity', screen.dialog).last().fill('2');
  await screen.field('Accept more than is outstanding').check();
  await screen.fill({ 'Delivery note': note });
  await screen.send();
  await expect(screen.field('Rate for 1 GBP')).toBeMarked('Say how much');
  await screen.fill({ 'Rate for 1 GBP': '1.2' });
  await screen.send();
  await expect(screen.row(note).first()).toSay('€24.00');

  await screen.button('Return goods').click();
  await screen.fill({ Quantity: '5' });
  await screen.field('The supplier sends a replacement').check();
  await screen.send();
  await screen.link(item.name).click();
  await expect(screen.title).toSay(item.name);
  await expect(screen.row('Partly received')).toSay(/5$/);
  await screen.link('Orders').click();
  await screen.field('Search').fill(note);
  await expect
    .poll(() => screen.page.getByRole('row').allInnerTexts())
    .toEqual([expect.anything(), expect.stringContaining(abroad.name)]);
});

test('a late order gets a new date, and its last delivery closes it', async ({ open, store }) => {
  const item = await store.item();
  const other = await store.item({ supplierId: item.supplierId });
  const lines = [item, other].map(({ id }) => ({ itemId: id, quantity: 5 }));
  const order = await store.call<Order>('POST', '/api/purchase-orders', {
    supplierId: item.supplierId,
    expectedOn: '2020-01-01',
    lines,
  });
  await store.call('POST', `/api/purchase-orders/${order.id}/place`);
  const screen = await open(`/orders?overdue=true&supplierId=${item.supplierId}`);
  await expect(screen.row(order.number)).toSay(/\d+ days late/);
  await screen.submit('New date', { 'Expected on': '2099-01-01' });
  await expect(screen.row(order.number)).toBeGone();

  await screen.page.goto(`/orders/${order.id}`);
  await screen.button('Receive goods').click();
  await screen.field('Quantity', screen.dialog).first().fill('4');
  await screen.button('Nothing of the rest').click();
  await screen.field('Nothing more will come').check();
  await screen.send();

  await expect(screen.page.getByText('Closed', { exact: true })).toAppear();
  expect([await store.current(item), await store.current(other)]).toMatchObject([
    { quantity: 14, onOrder: 0 },
    { quantity: 10, onOrder: 0 },
  ]);
});

test('a service level shows what it would have covered, and an item its demand with the reorder point', async ({
  open,
}) => {
  const screen = await open('/reorder');
  await screen.field('Service level').selectOption('95%');
  await expect(screen.page.getByText('In your last year')).toSay(
    /in \d+% of [\d,]+ cases. Its safety stock is worth €/,
  );

  await screen.page.goto('/items/itm_1');
  await expect(screen.page.getByText(/^Reorder point \d+$/)).toAppear();
});
