import { expect } from 'vitest';
import type { Entry, Item } from '../../src/api/types';
import { unique, type Store } from '../support/Store';
import { test } from '../support/test';

const daysAgo = (days: number) => new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 10);

function book(store: Store, item: Item, ...movements: object[]) {
  return store.call<Entry[]>('POST', '/api/stock-movements', {
    movements: movements.map((movement) => ({ itemId: item.id, ...movement })),
  });
}

test('a mistyped cost is found by its reference, previewed and corrected, and then shows who did it', async ({
  open,
  store,
}) => {
  const item = await store.item({ quantity: 10, price: 1 });
  await book(
    store,
    item,
    { change: 10, reason: 'PURCHASE', unitCost: 1000, reference: item.name },
    { change: -5, reason: 'SOLD' },
  );
  const screen = await open('/reports/history');

  await screen.field('Reference').fill(item.name);
  await expect(screen.page.getByRole('status')).toSay('1–1 of 1');
  await screen.button('Correct', screen.row('€1,000.00')).click();
  await screen.fill({ 'Unit cost': '1', Why: 'A typing error' });
  await expect(screen.figure('Cost of goods sold')).toSay('-€2,497.50');
  await expect(screen.figure('Stock value')).toSay('-€7,492.50');
  expect((await store.current(item)).stockValue).toBe(7507.5);
  await screen.send();

  await expect(screen.row('Corrected')).toSay('Unit cost €1,000.00 → €1.00 · A typing error · admin@example.com');
  expect((await store.current(item)).stockValue).toBe(15);
});

test('a user books a late delivery in kilograms, undoes it, and counts a past day', async ({ open, store }) => {
  const item = await store.item({ quantity: 0, unit: 'kg', decimals: 1, costing: 'FIFO' });
  await book(
    store,
    item,
    { change: 10, reason: 'PURCHASE', unitCost: 10, occurredAt: daysAgo(5) },
    { change: -5, reason: 'SOLD' },
  );
  const screen = await open(`/items/${item.id}`, { as: await store.user('USER') });

  await screen.button('Book stock').click();
  await screen.field('Reason', screen.dialog).selectOption('Purchase');
  await screen.fill({ Quantity: '2.5', 'Unit cost': '20', Date: daysAgo(6) });
  await expect(screen.figure('Cost of goods sold')).toSay('+€25.00');
  await screen.send();
  await expect(screen.alert).toSay(`${item.name}: booked +2.5`);
  await expect(screen.page.getByRole('table', { name: 'Layers, oldest first' })).toSay(/7\.5\skg/);

  await screen.button('Undo').click();
  await expect(screen.row('Voided')).toSay('Undone right after booking');
  await expect(screen.figure('On hand')).toSay(/^5\skg$/);

  await screen.button('Count').click();
  await screen.fill({ 'Counted quantity': '9.9' });
  await expect(screen.dialog).toSay('Difference: +4.9');
  await screen.fill({ 'Counted at the end of': daysAgo(2) });
  await expect(screen.dialog).toSay('Difference: -0.1');
  await screen.send();
  await expect(screen.figure('On hand')).toSay(/^4\.9\skg$/);
});

test('freight goes onto an order’s receipt, which links back to the order', async ({ open, store }) => {
  const item = await store.item({ quantity: 0, price: 10 });
  const order = await store.placedOrder(item, 10);
  await store.call('POST', `/api/purchase-orders/${order.id}/receipts`, { lines: [{ itemId: item.id, quantity: 10 }] });
  await book(store, item, { change: -4, reason: 'SOLD' });
  const screen = await open(`/items/${item.id}`);

  await screen.link(order.number).click();
  await screen.button('Add freight').click();
  await screen.fill({ Amount: '25' });
  await expect(screen.figure('Cost of goods sold')).toSay('+€10.00');
  await screen.send();

  await expect(screen.alert).toSay('is booked');
  expect((await store.current(item)).stockValue).toBe(75);
});

test('a return names its sale and comes back at that sale’s cost', async ({ open, store }) => {
  const item = await store.item({ quantity: 10, price: 1 });
  const [sale] = await book(
    store,
    item,
    { change: -10, reason: 'SOLD' },
    { change: 1, reason: 'PURCHASE', unitCost: 9 },
  );
  const screen = await open(`/items/${item.id}`);

  await screen.button('Book stock').click();
  await screen.field('Reason', screen.dialog).selectOption('Customer return');
  await screen.field('Return of').selectOption({ value: sale?.id });
  await screen.fill({ Quantity: '2' });
  await screen.send();

  await expect(screen.alert).toSay(`${item.name}: booked +2`);
  expect((await store.current(item)).stockValue).toBe(11);
});

test('goods are received on the day they came, before a sale that is booked already', async ({ open, store }) => {
  const item = await store.item({ quantity: 0, price: 20 });
  await book(
    store,
    item,
    { change: 10, reason: 'PURCHASE', unitCost: 10, occurredAt: daysAgo(5) },
    { change: -4, reason: 'SOLD' },
  );
  const order = await store.placedOrder(item, 10);
  const screen = await open(`/orders/${order.id}`);

  await screen.button('Receive goods').click();
  await screen.fill({ Date: daysAgo(2) });
  await expect(screen.figure('Cost of goods sold')).toSay('+€20.00');
  await screen.send();
  await expect(screen.alert).toSay('before the order was placed');
  await screen.button('It is right').click();
  await expect(screen.alert).toSay('is booked');
  expect((await store.current(item)).stockValue).toBe(240);
});

test('an imported movement before the latest entry goes in once revaluing is allowed', async ({ open, store }) => {
  const item = await store.item({ quantity: 10, price: 1, sku: unique('LATE') });
  const screen = await open('/import?kind=movements');

  await screen.chooseFile('late.csv', `date,sku,change,reason,unitCost\n${daysAgo(2)},${item.sku},5,PURCHASE,2\n`);
  await expect(screen.page.getByRole('status')).toSay('1 row needs a decision');
  await expect(screen.button('Import 1 row')).toBeGone();
  await screen.field('Allow dates before .*').check();
  await screen.button('Import 1 row').click();

  await expect(screen.link('Show stock history')).toAppear();
  expect((await store.current(item)).stockValue).toBe(20);
});

test('a supplier that is made inactive takes no new order', async ({ open, store }) => {
  const supplier = await store.supplier();
  const screen = await open(`/suppliers/${supplier.id}`);
  await expect(screen.button('New order')).toAppear();

  await screen.button('Edit').click();
  await screen.field('Active', screen.dialog).uncheck();
  await screen.send();

  await expect(screen.page.getByText('Inactive', { exact: true })).toAppear();
  await expect(screen.button('New order')).toBeGone();
});

test('a page of items is counted at once, without the inactive ones', async ({ open, store }) => {
  const first = await store.item({ quantity: 10 });
  const second = await store.item({ quantity: 10, supplierId: first.supplierId });
  const inactive = await store.item({ supplierId: first.supplierId, active: false });
  const screen = await open(`/items?supplierId=${first.supplierId}`);

  await screen.button('Count these').click();
  await screen.fill({ 'Counted quantity': '7' }, screen.dialog.getByRole('group', { name: second.name }));
  await expect(screen.dialog.getByRole('group', { name: inactive.name })).toBeGone();
  await screen.send();

  await expect(screen.alert).toSay(`${second.name}: booked -3`);
  expect((await store.current(first)).lastCountedAt).toBeNull();
  await screen.field('Include inactive').click();
  await expect(screen.row(inactive.name)).toSay('Inactive');
});

test('the books are closed, but not through today', async ({ open }) => {
  const screen = await open('/reports/books');

  await screen.submit('Close or reopen', { 'Last closed day': daysAgo(0) });
  await expect(screen.field('Last closed day')).toBeMarked('only through a day before today');
  // Other tests book into last month.
  await screen.fill({ 'Last closed day': daysAgo(100) });
  await screen.send();

  await expect(screen.alert).toSay('The books are closed through');
});

test('a closing form that was opened earlier shows what has been closed since', async ({ open, store }) => {
  await store.call('PUT', '/api/books', { closedThrough: null });
  const screen = await open('/reports/books');
  await screen.button('Close or reopen').click();
  await screen.fill({ 'Last closed day': daysAgo(120) });
  await expect(screen.dialog).toSay('The books are open.');
  await store.call('PUT', '/api/books', { closedThrough: daysAgo(100) });

  await screen.send();
  await expect(screen.dialog).toSay('The books are closed through');
  await screen.button('Reload').click();

  await expect(screen.dialog).toSay('Saving reopens the days after');
  expect(await store.call('GET', '/api/books')).toMatchObject({ closedThrough: daysAgo(100) });
});
