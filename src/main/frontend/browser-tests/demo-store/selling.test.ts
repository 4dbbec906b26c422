import { expect } from 'vitest';
import { type Reservation } from '../../src/api/types';
import { newItem, onPhone } from '../support/floor';
import { Screen } from '../support/Screen';
import { unique } from '../support/Store';
import { test } from '../support/test';

async function nameOfDownload(screen: Screen, button: string) {
  const [file] = await Promise.all([screen.page.waitForEvent('download'), screen.button(button).click()]);
  return file.suggestedFilename();
}

test('an order waits for stock, is named by the receipt that completes it, and gets its delivery note', async ({
  open,
  store,
}) => {
  const [item, reference] = [await store.item({ sellingPrice: 4 }), unique('SO')];
  const screen = await open(`/items/${item.id}`);

  await screen.submit('Reserve', { Reference: reference, Customer: 'Hotel Lindenhof', Quantity: '12' });
  await expect(screen.field('Quantity')).toBeMarked('10 on hand');
  await screen.field('What is not available waits for stock').check();
  await screen.send();
  await expect(screen.row('12 ordered')).toSay('2 short');
  await screen.submit('Hand over', { [item.name]: '3' });
  await expect(screen.row('12 ordered')).toSay('3 handed over');
  await screen.button('Book stock').click();
  await screen.field('Reason', screen.dialog).selectOption('PURCHASE');
  await screen.fill({ Quantity: '2' });
  await screen.send();
  await expect(screen.alert.filter({ hasText: 'is ready now' })).toSay(`${reference} (Hotel Lindenhof)`);

  await screen.link(reference).click();
  await expect(screen.figure('Total without tax')).toSay('€48.00');
  expect(await nameOfDownload(screen, 'Delivery note 1')).toMatch(/^delivery-note-.*\.pdf$/);
  expect(await nameOfDownload(screen, 'Pick list')).toMatch(/^pick-list-.*\.pdf$/);
  await screen.submit('Edit', { Quantity: '2' });
  await expect(screen.field('Quantity')).toBeMarked('have been handed over already');
  await screen.fill({ Quantity: '5' });
  await screen.send();
  await screen.submit('Release');
  await expect(screen.button('Release')).toBeGone();
  expect(await store.current(item)).toMatchObject({ quantity: 9, available: 9 });
});

test('scanning a pick list opens “Hand over” for its order, on any screen', async ({ open, store }) => {
  const item = await newItem(store);
  const order = await store.call<Reservation>('POST', '/api/reservations', {
    reference: unique('SO'),
    lines: [{ itemId: item.id, quantity: 1 }],
  });
  const code = order.id.replace('res_', 'SSPR');
  const screen = await open('/suppliers');
  await screen.settled();
  await screen.scan(code);
  await expect(screen.dialog).toSay(order.reference);

  await screen.page.goto('/scan');
  await onPhone(screen);
  await screen.scan(code);
  await expect(screen.page.getByRole('region', { name: 'Still to hand over' })).toSay(item.name);
});

test('a sale’s price makes a margin, warns below cost, and can be corrected', async ({ open, store }) => {
  const [item, customer] = [await store.item({ sellingPrice: 4 }), unique('Café')];
  const screen = await open(`/items/${item.id}`);
  await screen.settled();
  await screen.button('Book stock').click();
  expect(await screen.field('Sale price of 1 piece').inputValue()).toBe('4.00');
  expect(await screen.dialog.locator('datalist option[value="Parks department"]').count()).toBe(1);
  await screen.fill({ Quantity: '4', 'Sale price of 1 piece': '0.40', Customer: customer });
  await expect(screen.dialog).toSay('and costs 2.50');
  await screen.fill({ 'Sale price of 1 piece': '4' });
  await expect(screen.figure('Revenue')).toSay('+€16.00');
  await screen.send();
  await expect(screen.row(customer)).toSay('Revenue €16.00');
  await screen.button('Correct', screen.row(customer)).click();
  await screen.fill({ 'Sale price of 1 piece': '5', Why: 'Wrong list' });
  await screen.send();
  await expect(screen.row(customer)).toSay('Sale price €4.00 → €5.00');

  await screen.page.goto('/reports/margins?by=CUSTOMER&size=100');
  await expect(screen.row(customer)).toSay('€20.00€10.00€10.0050%');
});

test('idle stock shows the money that it ties up, and can be deactivated from there', async ({ open, store }) => {
  const item = await store.item({ quantity: 0, price: 10 });
  await store.item({ supplierId: item.supplierId });
  const occurredAt = new Date(Date.now() - 31 * 86_400_000).toISOString();
  await store.call('POST', '/api/stock-movements', {
    movements: [{ itemId: item.id, change: 70, reason: 'PURCHASE', occurredAt }],
  });
  const screen = await open(`/reports/idle?days=30&supplierId=${item.supplierId ?? ''}`);
  await expect(screen.figure('Money tied up')).toSay('€700.00');
  await screen.submit('Deactivate');
  await expect(screen.row(item.name)).toSay('Inactive');
  await screen.submit('Write down', { 'Worth of 1 piece': '4', Why: 'Nobody wants it' });
  await expect(screen.figure('Money tied up')).toSay('€280.00');
});
