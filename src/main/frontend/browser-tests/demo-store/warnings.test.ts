import { expect } from 'vitest';
import type { Item, Order } from '../../src/api/types';
import { ADMIN } from '../support/logins';
import { test } from '../support/test';

const daysAgo = (days: number) => new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 10);

test('a cost is typed as the price is, and one that is far off takes one click', async ({ open, store }) => {
  const screws = await store.item({ price: 4.5, pricePer: 100, quantity: 0 });
  const screen = await open(`/items/${screws.id}`);
  await screen.button('Book stock').click();
  await screen.field('Reason', screen.dialog).selectOption('PURCHASE');
  await screen.fill({ Quantity: '500' });
  await expect(screen.dialog).toSay('If empty: the purchase price, €4.50');
  await expect(screen.figure('Value booked')).toSay('+€22.50');
  await screen.fill({ 'Cost per 100': '4.80' });
  await expect(screen.figure('Value booked')).toSay('+€24.00');

  await screen.fill({ 'Cost per 100': '480' });
  await screen.send();
  await expect(screen.alert).toSay('For 500 that makes 2400.00');
  expect((await store.current(screws)).quantity).toBe(0);
  await screen.button('It is right').click();
  await expect(screen.dialog).toBeGone();
  expect((await store.current(screws)).stockValue).toBe(2400);
});

test('a count that agrees is kept and holds against a late delivery, which takes the price of its day', async ({
  open,
  store,
}) => {
  const item = await store.item({ price: 2, quantity: 0 });
  await store.call('PATCH', `/api/inventory/${item.id}/price?price=3`);
  const screen = await open(`/items/${item.id}`);
  await screen.submit('Count', { 'Counted quantity': '0' });
  await expect(screen.page.getByRole('table', { name: 'Counts that agreed with the books' })).toSay(ADMIN.email);

  await screen.button('Book stock').click();
  await screen.field('Reason', screen.dialog).selectOption('PURCHASE');
  await screen.fill({ Quantity: '5', Date: daysAgo(2) });
  await expect(screen.dialog).toSay('If empty: €2.00, the price on');
  await expect(screen.figure('Value booked')).toSay('+€10.00');
  await screen.send();
  await expect(screen.alert).toSay('was counted as 0');
});

test('a dot and a day that could be misread are explained in German', async ({ open, store }) => {
  const screen = await open(`/items/${(await store.item()).id}`, { locale: 'de-DE' });
  await screen.page.getByRole('button', { name: /buchen/i }).click();
  await screen.fill({ Menge: '1.750', Datum: '31.02.2026' });
  await screen.page.keyboard.press('Tab');
  await expect(screen.dialog).toSay('Gelesen als 1750');
  await expect(screen.field('Datum', screen.dialog)).toBeMarked('TT.MM.JJJJ');
});

test('two people’s notes are both shown, and nothing is saved before the choice', async ({ open, store }) => {
  const item = await store.item({ notes: 'Old' });
  const screen = await open(`/items/${item.id}`);
  await screen.button('Edit').click();
  await screen.dialog.locator('summary').first().click();
  await screen.fill({ Notes: 'Mine' });
  await store.call('PUT', `/api/inventory/${item.id}`, { ...item, notes: 'Theirs' });
  await screen.send();
  await screen.button('Reload').click();
  await expect(screen.figure('Saved in the meantime')).toSay('Theirs');
  expect(await screen.button('Save').isDisabled()).toBe(true);
  await screen.button('Keep both').click();
  await screen.send();
  await expect(screen.dialog).toBeGone();
  expect((await store.current(item)).notes).toBe('Theirs\nMine');
});

test('neither Back nor an ended session takes an edited dialog away', async ({ open, store }) => {
  const [item, clerk] = [await store.item(), await store.user('USER')];
  const screen = await open(`/items?name=${item.name}`, { as: clerk });
  await screen.link(item.name).click();
  await screen.button('Book stock').click();
  await screen.fill({ Quantity: '3' });
  await expect(screen.figure('Value booked')).toSay('-€7.50');
  await screen.page.evaluate(() => history.back());
  await screen.button('Keep editing').click();

  await screen.page.context().clearCookies();
  await screen.send();
  await expect(screen.alert).toSay('what you have entered is still there');
  await screen.logIn(clerk);
  await expect(screen.field('Password')).toBeGone();
  await screen.send();
  await expect.poll(async () => (await store.current(item)).quantity).toBe(7);
});

test('an order in packs follows its offer, can be changed once placed, and shows its freight', async ({
  open,
  store,
}) => {
  const item = await store.item({ price: 0.24, quantity: 0 });
  const terms = { unitCost: 0.24, packSize: 100, packName: 'bag', breaks: [{ from: 1000, unitCost: 0.2 }] };
  await store.call('POST', '/api/offers', { itemId: item.id, supplierId: item.supplierId, ...terms });
  const draft = await store.call<Order>('POST', '/api/purchase-orders', {
    supplierId: item.supplierId,
    lines: [{ itemId: item.id, quantity: 1000 }],
  });
  const screen = await open(`/orders/${draft.id}`);
  await screen.button('Edit').click();
  await screen.field('Unit', screen.dialog).selectOption('true');
  await screen.fill({ Quantity: '1' });
  await expect(screen.figure('Total')).toSay('€24.00');
  await screen.send();
  await expect(screen.row(item.name)).toSay('1 × bag');
  await screen.submit('Place order');
  await screen.submit('Change lines', { Quantity: '200' });
  await expect(screen.row(item.name)).toSay('€48.00');
  await screen.submit('Receive goods');
  await screen.submit('Receive more', { Quantity: '10' });
  await expect(screen.dialog).toBeGone();
  await screen.submit('Add freight', { Amount: '7' });
  await expect(screen.row('Freight for')).toSay('€7.00');
  expect((await store.current(item)).stockValue).toBe(57.4);
});

test('another service level and a look at an item keep the typed quantities, and a missing address is added where it is missed', async ({
  open,
  store,
}) => {
  const supplier = await store.supplier();
  const item = await store.item({ supplierId: supplier.id, quantity: 0, minimumQuantity: 7 });
  const screen = await open(`/reorder?supplierId=${supplier.id}`);
  await screen.field(`Quantity of ${item.name}`).fill('12');
  await screen.field('Service level').selectOption('0.95');
  await expect(screen.page.getByText('safety stock is worth')).toAppear();
  await screen.link(item.name).click();
  await expect(screen.title).toSay(item.name);
  await screen.page.goBack();
  await screen.submit('Draft orders for all');
  await expect(screen.title).toSay('Purchase order');
  expect((await store.current(item)).onOrder).toBe(12);

  await screen.page.goto(`/orders?status=DRAFT&supplierId=${supplier.id}`);
  await screen.button('Send drafts').click();
  await screen.fill({ [`Email of ${supplier.name}`]: 'sales@example.com' });
  await screen.button('Save').click();
  await expect(screen.button('Send 1 order')).toAppear();
});

test('an import that would move a price by more than half waits for a yes', async ({ open, store }) => {
  const item: Item = await store.item({ price: 4 });
  const screen = await open('/import');
  await screen.chooseFile('prices.csv', `name,price\n${item.name},9\n`);
  await expect(screen.alert).toSay('from 4.00 to 9.00');
  expect(await screen.button('Import 1 row').isDisabled()).toBe(true);
  await screen.button('It is right').click();
  await screen.button('Import 1 row').click();
  await expect.poll(async () => (await store.current(item)).price).toBe(9);
});

test('a country is chosen by its name', async ({ open, store }) => {
  const screen = await open(`/suppliers/${(await store.supplier()).id}`);
  await screen.button('Edit').click();
  await screen.choose('Country', 'Netherlands (NL)');
  await screen.send();
  await expect(screen.figure('Country')).toSay('Netherlands');
});
