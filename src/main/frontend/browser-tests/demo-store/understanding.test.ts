import { expect } from 'vitest';
import type { Lot, Page, Reservation } from '../../src/api/types';
import { asUser, codeOf, line, newItem, onPhone, placesOf, quantities, receive, shelf, signal } from '../support/floor';
import type { Screen } from '../support/Screen';
import { unique } from '../support/Store';
import { test } from '../support/test';

const serial = () => `${unique('S').replace(' ', '-')}-1`;

async function scanAll(screen: Screen, ...codes: (string | null | undefined)[]) {
  for (const code of codes) {
    await screen.scan(code ?? '');
  }
}

async function book(screen: Screen, label: string) {
  await screen.button(label).click();
  await expect(signal(screen, 'good')).toSay('Booked');
}

test('goods are put in by a label in two bars, shelf after item, with a scanned reference', async ({ open, store }) => {
  const [yeast, drill] = [
    await newItem(store, { tracking: 'LOT', quantity: 0 }),
    await newItem(store, { tracking: 'SERIAL', quantity: 0 }),
  ];
  const [first, second, number] = [await shelf(store), await shelf(store), serial()];
  const screen = await open('/scan', await asUser(store));
  await onPhone(screen);
  await screen.button('Put in').click();
  await screen.field('Reference').click();
  await screen.scan('DN-4711');
  await expect(signal(screen, 'good')).toSay('Reference: DN-4711');
  await scanAll(screen, codeOf(yeast), ']C11735013110ABC123');
  await expect(signal(screen, 'good')).toSay(`Lot ABC123 of ${yeast.name}: 1`);
  await scanAll(screen, first.code, codeOf(drill), 'https://example.com/manual');
  await expect(signal(screen, 'bad')).toSay('web address');
  await scanAll(screen, `]C0${number}`);
  await expect(signal(screen, 'doubtful')).toSay(`Serial ${number} of ${drill.name}`);
  await scanAll(screen, second.code);
  await book(screen, 'Book 2 lines');

  expect(await placesOf(store, yeast)).toMatchObject([
    { locationId: first.id, lot: 'ABC123', expiresOn: '2035-01-31', quantity: 1 },
  ]);
  expect(await placesOf(store, drill)).toMatchObject([{ locationId: second.id, lot: number }]);
});

test('an expired pack is red at its scan, a short code leaves the reason, and Alt+029 separates', async ({
  open,
  store,
}) => {
  const item = await newItem(store, { tracking: 'LOT', quantity: 0, codes: [{ code: '09506000134352' }] });
  await receive(store, item, { change: 1, lot: 'OLD', expiresOn: '2020-01-31' });
  await receive(store, item, { change: 5, lot: 'NEW' });
  const screen = await open('/scan', await asUser(store));
  await onPhone(screen);
  await screen.field('Reason').focus();
  await screen.scan('D1');
  await expect(signal(screen, 'bad')).toSay('Not added: D1');
  expect(await screen.field('Reason').inputValue()).toBe('SOLD');

  await screen.scan('(01)09506000134352(10)OLD');
  await expect(signal(screen, 'bad')).toSay('Expired on');
  await screen.button(`Remove ${item.name}`).click();
  const typed = (text: string) => Array.from(text, (key) => ({ key }));
  await screen.page.evaluate(
    (keys) =>
      keys.forEach((key) => document.body.dispatchEvent(new KeyboardEvent('keydown', { ...key, bubbles: true }))),
    [
      ...typed('010950600013435210NEW'),
      { key: 'Alt', altKey: true },
      ...Array.from('029', (key) => ({ key, code: `Numpad${key}`, altKey: true })),
      ...typed('303'),
      { key: 'Enter' },
    ],
  );
  await expect(signal(screen, 'good')).toSay(`Lot NEW of ${item.name}: 3`);
  await book(screen, 'Book 1 line');
  expect(await quantities(store, [item])).toEqual([3]);
});

test('a count finds a serial number on the wrong shelf, and a line gets another place', async ({ open, store }) => {
  const [item, right, wrong, number] = [
    await newItem(store, { tracking: 'SERIAL', quantity: 0 }),
    await shelf(store),
    await shelf(store),
    serial(),
  ];
  await receive(store, item, { change: 1, serials: [number], locationId: right.id });
  const screen = await open('/scan', await asUser(store));
  await onPhone(screen);
  await screen.button('Count').click();
  await scanAll(screen, wrong.code, number);
  await expect(signal(screen, 'bad')).toSay(`The books have it in ${right.path}`);
  await screen.button(`Move 1 (${number}) here from ${right.path}`).click();
  await expect(line(screen, item.name)).toSay(/Expected 1(?!,)/);
  await book(screen, 'Book 1 line');
  expect(await placesOf(store, item)).toMatchObject([{ locationId: wrong.id, quantity: 1 }]);

  await screen.button('Move').click();
  await scanAll(screen, wrong.code, number, 'SSPL1');
  await screen.page.getByRole('button', { name: 'change the place' }).click();
  await screen.field('To', line(screen, item.name)).selectOption(right.id);
  await book(screen, 'Book 1 line');
  expect(await placesOf(store, item)).toMatchObject([{ locationId: right.id }]);
});

test('reserved goods are handed over with the serial numbers that were scanned', async ({ open, store }) => {
  const [item, serials] = [await newItem(store, { tracking: 'SERIAL', quantity: 0 }), [serial(), serial(), serial()]];
  await receive(store, item, { change: 3, serials });
  const { id, reference } = await store.call<Reservation>('POST', '/api/reservations', {
    reference: unique('SO'),
    lines: [{ itemId: item.id, quantity: 2 }],
  });
  const screen = await open('/scan', await asUser(store));
  await onPhone(screen);
  await screen.scan(reference);
  await expect(signal(screen, 'bad')).toSay('Scan it under “Hand over”');
  await screen.button('Hand over').click();
  await scanAll(screen, reference, codeOf(item), serials[2]);
  await expect(screen.page.getByRole('region', { name: 'Still to hand over' })).toSay(`${item.name}1`);
  await book(screen, 'Book 1 line');

  await screen.page.goto(`/sales?reference=${reference}`);
  await screen.button('Hand over').click();
  await expect(screen.dialog.locator('textarea:focus')).toAppear();
  await screen.scan(`]C121${serials[1] ?? ''}`);
  await expect.poll(() => screen.dialog.locator('textarea').inputValue()).toBe(`${serials[1] ?? ''}\n`);
  await screen.send();
  await expect(screen.dialog).toBeGone();
  expect((await store.call<Reservation>('GET', `/api/reservations/${id}`)).status).toBe('FULFILLED');
  expect(await placesOf(store, item)).toMatchObject([{ lot: serials[0] }]);
});

test('a lot field reads our own lot label', async ({ open, store }) => {
  const item = await newItem(store, { tracking: 'LOT', quantity: 0 });
  await receive(store, item, { change: 5, lot: 'OWN-1' });
  const [lot] = (await store.call<Page<Lot>>('GET', `/api/lots?itemId=${item.id}`)).content;
  const screen = await open(`/items/${item.id}`);

  await screen.button('Book stock').click();
  await screen.field('Lot', screen.dialog).focus();
  await screen.scan(lot?.id.replace('lot_', 'SSPB') ?? '');

  await expect.poll(() => screen.field('Lot', screen.dialog).inputValue()).toBe('OWN-1');
});

test('a recall prints every buyer and no purchase, and exports them', async ({ open, store }) => {
  const item = await newItem(store, { tracking: 'LOT', quantity: 0 });
  await receive(store, item, { change: 70, lot: 'R-1' });
  await store.call('POST', '/api/stock-movements', {
    movements: Array.from({ length: 70 }, (_, index) => ({
      itemId: item.id,
      change: -1,
      reason: 'SOLD',
      reference: `Buyer ${index}`,
    })),
  });
  const [lot] = (await store.call<Page<Lot>>('GET', `/api/lots?itemId=${item.id}`)).content;
  const screen = await open(`/places/lots/${lot?.id ?? ''}`);
  const download = screen.page.waitForEvent('download');
  await screen.button('Export').click();
  await screen.page.getByRole('menuitem', { name: 'CSV' }).click();
  expect((await download).suggestedFilename()).toMatch(/^recall-/);

  await screen.page.emulateMedia({ media: 'print' });
  await expect.poll(() => screen.row('Buyer').count()).toBe(70);
  await expect(screen.row('Purchase')).toBeGone();
});

test('a clerk is offered Undo only on their own transfers', async ({ open, store }) => {
  const [item, place] = [await newItem(store), await shelf(store)];
  await store.call('POST', '/api/stock-transfers', {
    transfers: [{ itemId: item.id, quantity: 1, fromLocationId: 'loc_1', toLocationId: place.id }],
  });
  const screen = await open('/places/transfers', await asUser(store));
  await expect(screen.row(item.name)).toAppear();
  await expect(screen.button('Undo', screen.row(item.name))).toBeGone();
});

test('the scanner test says what arrives', async ({ open, store }) => {
  const screen = await open('/scan', await asUser(store));
  await screen.link('Test the scanner').click();
  await expect(screen.title).toSay('Test the scanner');
  await scanAll(screen, ']C0yzYZqa-_/.1290', ']C1010950110153000310ABC12317351231');
  for (const text of ['arrive right', 'names the kind of code', 'The separator is lost']) {
    await expect(screen.page.getByRole('status')).toSay(text);
  }
});
