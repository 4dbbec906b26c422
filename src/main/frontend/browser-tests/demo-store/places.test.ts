import { expect } from 'vitest';
import { unique } from '../support/Store';
import { test } from '../support/test';

test('a lot is received into a new location, moved, sold and recalled', async ({ open, store }) => {
  const item = await store.item({ tracking: 'LOT', quantity: 0 });
  const order = await store.placedOrder(item, 9);
  const [van, lot] = [unique('Van'), unique('L')];
  const screen = await open('/places');
  await screen.submit('New location', { Name: van });
  await expect(screen.link(van)).toAppear();

  await screen.page.goto(`/orders/${order.id}`);
  await screen.submit('Receive goods');
  await expect(screen.field('Lot')).toBeMarked('needs its lot');
  await screen.fill({ Lot: lot, 'Expires on': '2099-01-31' });
  await screen.choose('Location', van);
  await screen.send();
  await screen.link(item.name).click();

  await screen.button('Move').click();
  await screen.choose('To', 'Shelf 2');
  await screen.fill({ Quantity: '4' });
  await screen.send();
  await expect(screen.row('Shop / Shelf 2')).toSay('4');
  await screen.submit('Book stock', { Quantity: '6', Reference: 'Invoice 77' });
  await expect(screen.row('Invoice 77')).toSay(`${van}, ${lot}: -5`);

  await screen.link('Stockroom').click();
  await screen.link('Lots and recalls').click();
  await screen.field('Lot or serial').fill(lot);
  await screen.link(lot).click();
  await expect(screen.row('Invoice 77')).toSay('-6');
  await screen.submit('Block');
  await expect(screen.button('Unblock')).toAppear();
  expect((await store.current(item)).available).toBe(0);

  const address = `/api/lots/${screen.page.url().split('/').pop()}`;
  await screen.button('Change expiry').click();
  await screen.fill({ 'Expires on': '2099-03-31' });
  await store.call('PUT', address, { expiresOn: '2099-02-28' });
  await screen.send();
  await expect(screen.button('Reload')).toAppear();
  expect(await store.call('GET', address)).toMatchObject({ expiresOn: '2099-02-28' });
});

test('the dashboard shows what expires soon, and the tree each location with all below it', async ({ open }) => {
  const screen = await open('/');
  await expect(screen.row('W-17')).toSay('Expired');

  await screen.link('Stockroom').click();
  await screen.link('Cellar').click();
  await expect(screen.row('Rack B')).toSay('W-21');
  await expect(screen.row('W-17')).toBeGone();
});
