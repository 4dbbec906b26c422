import { expect } from 'vitest';
import type { Build, Item, Lot, Page } from '../../src/api/types';
import { asUser, codeOf, line, newItem, quantities, receive, signal } from '../support/floor';
import type { Screen } from '../support/Screen';
import { type Store, unique } from '../support/Store';
import { test } from '../support/test';

async function product(store: Store, lines: [Item, number][], fields: Partial<Item> = {}, more = {}) {
  const item = await newItem(store, { kind: 'MADE', quantity: 0, price: null, ...fields });
  await store.call('PUT', `/api/inventory/${item.id}/recipe`, {
    lines: lines.map(([{ id }, quantity]) => ({ itemId: id, quantity })),
    ...more,
  });
  return item;
}

const build = (store: Store, { id }: Item, quantity: number, lot?: string) =>
  store.call<Build>('POST', '/api/builds', { outputs: [{ itemId: id, quantity, lot }] });

const quantityOf = (screen: Screen, { name }: { name: string }) =>
  screen.field('Quantity', screen.dialog.getByRole('group', { name }));

test('a made item gets its recipe, and a build takes what was really used', async ({ open, store }) => {
  const beans = await store.item({ price: 8, quantity: 100 });
  const roast = { name: unique('Roast') };
  const screen = await open('/items');
  await screen.button('New item').click();
  await screen.fill({ Name: roast.name });
  await screen.field('Kind', screen.dialog).selectOption('MADE');
  await screen.send();

  await screen.button('Add a recipe').click();
  await screen.choose('Add a part', beans.name);
  await quantityOf(screen, beans).fill('50');
  await screen.fill({ 'These parts make': '40', 'Extra cost': '20' });
  await screen.send();
  await expect(screen.dialog).toBeGone();
  await expect(screen.figure('Cost of one, by the recipe')).toSay('10.50');

  await screen.button('Build').click();
  await quantityOf(screen, roast).fill('20');
  await expect(screen.figure('Cost of the build')).toSay('210.00');
  await quantityOf(screen, beans).fill('26');
  await expect(screen.figure('Cost of the build')).toSay('218.00');
  await screen.send();
  await expect(screen.figure('Stock value')).toSay('218.00');
  expect(await quantities(store, [beans])).toEqual([74]);

  await screen.button('Undo').click();
  await expect.poll(() => quantities(store, [beans])).toEqual([100]);
});

test('the tree opens level by level, and what is missing becomes a draft', async ({ open, store }) => {
  const bolt = await store.item({ price: 2, quantity: 5 });
  const wheel = await product(store, [[bolt, 3]], {}, { yield: 2 });
  const cart = await product(store, [[wheel, 4]]);
  const screen = await open(`/items/${cart.id}`);
  await screen.button(`The parts of ${wheel.name}`).click();
  await expect(screen.row(bolt.name)).toSay(/6.*12\.00/);

  await screen.button('Build').click();
  await screen.button('Draft orders for what is missing').click();
  await expect(screen.dialog).toSay('1 order is drafted');
  expect((await store.current(bolt)).onOrder).toBe(1);
});

test('a correction’s preview names the products that it reaches, and a build can be corrected', async ({
  open,
  store,
}) => {
  const beans = await store.item({ price: 8, quantity: 10 });
  const roast = await product(store, [[beans, 2]]);
  const { id } = await build(store, roast, 3);
  const screen = await open(`/items/${beans.id}`);
  await expect(screen.page.getByRole('table', { name: 'Used in' })).toSay(roast.name);
  await screen.button('Correct', screen.row('Opening stock')).click();
  await screen.fill({ 'Unit cost': '9' });
  await expect(screen.dialog.getByRole('status')).toSay(new RegExp(`${roast.name}.*6\\.00`));

  await screen.page.goto(`/making/builds/${id}`);
  await screen.button('Correct build').click();
  await screen.fill({ 'Extra cost': '12', Why: 'Gas' });
  await screen.send();
  await expect(screen.figure('Cost of the build')).toSay('60.00');
});

test('a lot’s page shows its family and their recipients, and blocks it whole', async ({ open, store }) => {
  const beans = await store.item({ quantity: 0, tracking: 'LOT' });
  const roast = await product(store, [[beans, 1]], { tracking: 'LOT' });
  await receive(store, beans, { change: 5, lot: 'Green' });
  await build(store, roast, 4, 'Dark');
  await receive(store, roast, { change: -1, reason: 'SOLD', reference: 'Corner café' });
  const [lot] = (await store.call<Page<Lot>>('GET', `/api/lots?itemId=${beans.id}`)).content;
  const screen = await open(`/places/lots/${lot?.id ?? ''}`);
  await expect(screen.page.getByRole('table', { name: 'Made from it' })).toSay('Dark');
  await expect(screen.row('Corner café')).toSay(roast.name);

  await screen.submit('Block');
  await expect(screen.page.getByRole('table', { name: 'Made from it' })).toSay('Blocked');
  expect((await store.current(roast)).available).toBe(0);
});

test('a product is built and a kit is taken out by scans, and voided whole', async ({ open, store }) => {
  const bolt = await store.item({ quantity: 5 });
  const frame = await product(store, [[bolt, 2]]);
  const set = await product(
    store,
    [
      [frame, 1],
      [bolt, 1],
    ],
    { kind: 'KIT' },
  );
  const screen = await open('/scan', await asUser(store));
  await screen.button('Build').click();
  await screen.scan(codeOf(frame));
  await expect(line(screen, frame.name)).toSay('The parts allow 2');
  await screen.button('Book 1 line').click();
  await expect(signal(screen, 'good')).toSay('Booked');

  await screen.button('Take out').click();
  await screen.scan(codeOf(set));
  await expect(signal(screen, 'good')).toSay(set.name);
  await screen.button('Book 1 line').click();
  await expect.poll(() => quantities(store, [bolt, frame])).toEqual([2, 0]);

  await screen.page.goto(`/items/${set.id}`);
  await screen.button('Correct', screen.row(bolt.name)).click();
  await screen.field('Void it: this never happened').check();
  await screen.fill({ Why: 'Scanned by mistake' });
  await screen.send();
  await expect.poll(() => quantities(store, [bolt, frame])).toEqual([3, 1]);
});

test('merging shows what will move before it does', async ({ open, store }) => {
  const [survivor, duplicate] = [await store.item(), await newItem(store, { quantity: 4 })];
  const screen = await open(`/items/${survivor.id}`);
  await screen.button('Merge a duplicate').click();
  await screen.choose('The duplicate', duplicate.name);
  await expect(screen.figure('Stock afterwards')).toSay(/14 · .*35\.00/);
  await expect(screen.figure('Becomes further codes')).toSay(codeOf(duplicate));
  expect(await quantities(store, [survivor])).toEqual([10]);
  await screen.send();
  await expect(screen.figure('On hand')).toSay('14');

  await screen.page.goto(`/suppliers/${survivor.supplierId ?? ''}`);
  await screen.button('Merge a duplicate').click();
  await screen.choose('The duplicate', duplicate.supplierName ?? '');
  await screen.send();
  await expect(screen.alert).toSay('The duplicate is now part of');
});
