import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

import { canRenderPdf, showToCamera } from '../support/camera';
import { asUser, codeOf, line, newItem, onPhone, placesOf, quantities, shelf, signal } from '../support/floor';
import { test } from '../support/test';

test('ten items go out in ten scans and three taps, and the reason stays', async ({ open, store }) => {
  const supplierId = (await store.supplier()).id;
  const items = await Promise.all(Array.from({ length: 10 }, () => newItem(store, { supplierId })));
  const screen = await open('/account', await asUser(store));
  const taps = await onPhone(screen);

  await screen.link('Scan').click();
  await screen.button('Take out').click();
  for (const item of items) {
    await screen.scan(codeOf(item));
  }
  await screen.button('Book 10 lines').click();

  await expect(signal(screen)).toSay('Booked: 10 lines');
  expect(await taps()).toBe(3);
  expect(await quantities(store, items)).toEqual(Array(10).fill(9));
  await screen.field('Reason').selectOption('Used up');
  await screen.page.reload();
  expect(await screen.field('Reason').inputValue()).toBe('CONSUMED');
});

test('twenty scans in two seconds lose none, and a refused or unknown one loses no other', async ({ open, store }) => {
  const [plenty, scarce] = [await newItem(store, { quantity: 30 }), await newItem(store, { quantity: 1 })];
  const screen = await open('/scan', await asUser(store));
  await onPhone(screen);

  // All at once, which is faster than any scanner, and than any answer.
  await screen.page.evaluate(
    (keys) => keys.forEach((key) => document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }))),
    [...Array<string>(17).fill(codeOf(plenty)), 'NOWHERE', codeOf(scarce), codeOf(scarce)].flatMap((code) => [
      ...Array.from(code),
      'Enter',
    ]),
  );
  await expect(signal(screen)).toSay(`${scarce.name}: 2`);
  await screen.button('Book 2 lines').click();

  await expect(line(screen, scarce.name).getByRole('alert')).toSay('1');
  await screen.button('One less', line(screen, scarce.name)).click();
  await screen.button('Book 2 lines').click();
  await expect(signal(screen)).toSay('Booked');
  await expect(line(screen, 'NOWHERE')).toSay('No item has this code');
  await expect(screen.button('Give it to an item')).toBeGone();
  expect(await quantities(store, [plenty, scarce])).toEqual([13, 0]);
});

test('a delivery is received by GS1 codes, and an administrator gives an unknown one to its item', async ({
  open,
  store,
}) => {
  const item = await newItem(store, { tracking: 'LOT', quantity: 0 });
  const [order, place] = [await store.placedOrder(item, 30), await shelf(store)];
  const carton = ']C10109501101530003' + '10B-7\u001d' + '17350131' + '3012';
  const teaching = await open('/scan');
  await teaching.settled();
  await teaching.scan(carton);
  await teaching.button('Give it to an item').click();
  await teaching.fill({ 'Part of the item’s name': item.name });
  await teaching.dialog.getByRole('button', { name: item.name }).click();
  await teaching.send();
  await expect(signal(teaching)).toSay(`${item.name}: 12`);

  const screen = await open('/scan', await asUser(store));
  const taps = await onPhone(screen);
  await screen.button('Receive').click();
  for (const code of [order.number, place.code ?? '', carton, carton]) {
    await screen.scan(code);
  }
  await expect(screen.page.getByRole('region', { name: 'Still to come' })).toSay(`${item.name}6`);
  await screen.button('Book 1 line').click();

  await expect(signal(screen)).toSay('Booked');
  expect(await taps()).toBe(2);
  expect(await placesOf(store, item)).toMatchObject([
    { locationId: place.id, lot: 'B-7', expiresOn: '2035-01-31', quantity: 24 },
  ]);
});

test('items are moved to a shelf, which is then counted with its differences in sight', async ({ open, store }) => {
  const [found, gone, place] = [await newItem(store), await newItem(store), await shelf(store)];
  const screen = await open('/scan', await asUser(store));
  const taps = await onPhone(screen);
  await screen.button('Move').click();
  for (const code of ['SSPL1', codeOf(found), codeOf(found), codeOf(found), codeOf(gone), place.code ?? '']) {
    await screen.scan(code);
  }
  await screen.button('Book 2 lines').click();
  await expect(signal(screen)).toSay('Booked');

  await screen.button('Count').click();
  for (const code of [place.code ?? '', codeOf(found), codeOf(found)]) {
    await screen.scan(code);
  }
  await expect(line(screen, found.name)).toSay('Expected 3, difference -1');
  await expect(screen.page.getByRole('region', { name: 'Expected, but not scanned' })).toSay(`${gone.name}: -1`);
  await screen.button('Book 1 line, 1 missing').click();

  await expect(signal(screen)).toSay('Booked');
  expect(await taps()).toBe(4);
  expect(await quantities(store, [found, gone])).toEqual([9, 9]);
});

test('the list outlasts a lost connection, a lost answer, a reload and an expired login, and is booked once', async ({
  open,
  store,
}) => {
  const [item, user] = [await newItem(store), await asUser(store)];
  const screen = await open('/scan', user);
  await onPhone(screen);
  await screen.field('Code or part of a name').fill(item.name.slice(2));
  await screen.page.getByRole('button', { name: item.name }).click();
  await expect(signal(screen)).toSay(`${item.name}: 1`);
  await screen.page.context().setOffline(true);
  await screen.scan(codeOf(item));
  await expect(signal(screen)).toSay('No connection. Go on scanning. 1 scan waits.');
  await screen.page.context().setOffline(false);
  await expect(signal(screen)).toSay(`${item.name}: 2`);

  await screen.page.route(
    '**/api/stock-movements?*',
    async (route) => {
      await route.fetch();
      await route.abort();
    },
    { times: 1 },
  );
  await screen.button('Book 1 line').click();
  await expect(signal(screen)).toSay('may be booked or not');
  await screen.page.context().clearCookies();
  await screen.page.reload();
  await screen.logIn(user.as);
  await screen.button('Try again').click();

  await expect(signal(screen)).toSay('Booked: 1 line');
  expect(await quantities(store, [item])).toEqual([8]);
});

test.skipIf(!canRenderPdf())(
  'the camera reads a label that the console has printed, once while it is in sight',
  async ({ open, store }) => {
    const item = await newItem(store);
    const screen = await open(`/items/${item.id}`, await asUser(store));
    const download = screen.page.waitForEvent('download');
    await screen.button('Labels').click();
    await screen.field('Paper').selectOption('A4_21');
    await screen.send();
    showToCamera(readFileSync(await (await download).path()));

    await screen.link('Scan').click();
    await onPhone(screen);
    await screen.button('Camera').click();
    await expect(signal(screen)).toSay(`${item.name}: 1`);
    await screen.page.waitForTimeout(2000);
    await screen.button('Book 1 line').click();

    await expect(signal(screen)).toSay('Booked');
    expect(await quantities(store, [item])).toEqual([9]);
  },
);

test('the manifest for the home screen and its icons need no login', async ({ open }) => {
  const { page } = await open('/login', { as: null });
  const browser = await page.context().newCDPSession(page);
  const { errors, data = '' } = await browser.send('Page.getAppManifest');
  const { icons } = JSON.parse(data) as { icons: { src: string }[] };

  expect(errors).toEqual([]);
  expect(
    await Promise.all(icons.map(async ({ src }) => (await page.request.get(src)).headers()['content-type'])),
  ).toEqual(['image/png', 'image/png']);
});
