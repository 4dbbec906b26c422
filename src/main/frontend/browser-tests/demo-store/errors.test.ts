import { expect } from 'vitest';
import { ADMIN } from '../support/logins';
import { test } from '../support/test';

const isBooking = (url: URL) => url.pathname === '/api/stock-movements' && !url.searchParams.has('dryRun');

test('400 marks a field as it is left, and every faulty field on saving', async ({ open }) => {
  const screen = await open('/items');
  await screen.button('New item').click();
  const field = (label: string) => screen.field(label, screen.dialog);

  await screen.fill({ Name: 'Twine', 'Purchase price': '1.234' });
  await field('Purchase price').blur();
  await expect(field('Purchase price')).toBeMarked('Price can have at most 2 decimal places');
  expect(await field('Supplier').getAttribute('aria-invalid')).not.toBe('true');

  await screen.fill({ Name: '', 'Purchase price': '1.23', Minimum: '1.5' });
  await screen.send();
  await expect(field('Supplier')).toBeMarked('Supplier is required');
  await expect(field('Name')).toBeMarked('Item name is required');
  await expect(field('Minimum')).toBeMarked('Must be a whole number');
  expect(await field('Purchase price').getAttribute('aria-invalid')).not.toBe('true');
});

test('400 marks a day that does not exist, which is never booked as today', async ({ open, store }) => {
  const screen = await open(`/items/${(await store.item()).id}`);
  await screen.submit('Book stock', { Quantity: '1', Date: '2026-02-31' });
  await expect(screen.field('Date')).toBeMarked('Enter a day as MM/DD/YYYY');

  await screen.button('Open the calendar', screen.dialog).click();
  await screen.page.getByRole('button', { name: 'Next month' }).press('Escape');
  await expect(screen.button('Next month')).toBeGone();
  await screen.button('Open the calendar', screen.dialog).click();
  await screen.button('Previous month').click();
  await screen.page.getByRole('button', { name: /^15 / }).click();
  expect(await screen.field('Date').inputValue()).toMatch(/^\d\d\/15\/\d{4}$/);
});

test('400 on a report marks the date', async ({ open }) => {
  const screen = await open('/reports?from=2026-05-01&to=2026-01-01');
  await expect(screen.field('From')).toBeMarked('The first day must not be after the last');
});

test('401 leads to the login, says why, and returns to where the user was', async ({ open }) => {
  const screen = await open('/items?name=rake', { as: ADMIN });
  await screen.settled();
  await screen.page.request.post('/api/auth/logout');

  await screen.button('Price').click();
  await expect(screen.alert).toSay('Your session has expired');
  await screen.logIn(ADMIN);
  await expect(screen.row('Leaf rake')).toAppear();
  expect(screen.address).toBe('/items?name=rake&sort=price,asc');
});

test('403 says that access is denied, and the action is disabled from then on', async ({ open, store }) => {
  const [user, item] = [await store.user('USER'), await store.item()];
  const screen = await open(`/items/${item.id}`, { as: user });
  await screen.button('Book stock').click();
  await screen.fill({ Quantity: '1' });
  await store.call('PUT', `/api/users/${user.id}`, { role: 'VIEWER' });
  await expect.poll(async () => (await screen.page.request.get('/api/me')).text()).toContain('"role":"VIEWER"');

  await screen.send();
  await expect(screen.dialog.getByRole('alert')).toSay('Access denied');
  await expect.poll(() => screen.button('Book stock').isDisabled()).toBe(true);
});

test('404 returns to the list with a notice, while an unknown API path stays JSON', async ({ open, admin }) => {
  const screen = await open('/suppliers/gone');
  await expect(screen.alert).toSay('Supplier not found: gone');
  await expect(screen.title).toSay('Suppliers');
  expect(screen.address).toBe('/suppliers');
  expect(await (await admin.get('/api/gone')).json()).toMatchObject({ error: 'not_found' });
});

test('404 on saving what someone has deleted returns to the list too', async ({ open, store }) => {
  const item = await store.item({ quantity: 0 });
  const screen = await open(`/items/${item.id}`);
  await screen.button('Edit').click();
  await store.call('DELETE', `/api/inventory/${item.id}`);
  await screen.send();
  await expect(screen.title).toSay(/^Items$/);
  await expect(screen.alert).toSay(`Item not found: ${item.id}`);
});

test('409 for a duplicate marks its field', async ({ open, store }) => {
  const { name } = await store.supplier();
  const screen = await open('/suppliers');
  await screen.submit('New supplier', { Name: name });
  await expect(screen.field('Name', screen.dialog)).toBeMarked(`Supplier with name '${name}' already exists`);
});

test('409 for a stale version offers to reload, and keeps both what was typed and what was changed', async ({
  open,
  store,
}) => {
  const { id, name } = await store.supplier();
  const screen = await open(`/suppliers/${id}`);
  await screen.button('Edit').click();
  await screen.fill({ Contact: 'Typed here' });
  await store.call('PUT', `/api/suppliers/${id}`, { name, phone: '555 0100' });

  await screen.send();
  await screen.button('Reload').click();
  await expect.poll(() => screen.field('Phone').inputValue()).toBe('555 0100');
  await screen.send();
  await expect(screen.figure('Contact')).toSay('Typed here');
  await expect(screen.figure('Phone')).toSay('555 0100');
});

test("409 for too little stock gives the server's reason", async ({ open, store }) => {
  const screen = await open(`/items/${(await store.item({ quantity: 3 })).id}`);
  await screen.submit('Book stock', { Quantity: '4' });
  await expect(screen.dialog).toSay('3 on hand, 4 requested');
});

test('500 shows the correlation id, which can be copied', async ({ open }) => {
  const correlationId = 'SSP-1774996200000-4891';
  const screen = await open('/account');
  // No request can make a healthy service fail, so this one answer is staged.
  const json = { error: 'internal_server_error', message: 'An unexpected error occurred.', correlationId };
  await screen.page.route('**/api/users', (route) => route.fulfill({ status: 500, json }), { times: 1 });

  await screen.button('Administration').click();
  await screen.link('Users').click();
  await expect(screen.alert).toSay(correlationId);
  await screen.button('Copy').click();
  await expect(screen.button('Copied')).toAppear();
  expect(await screen.page.evaluate(() => navigator.clipboard.readText())).toBe(correlationId);
  await screen.button('Try again').click();
  await expect(screen.row(ADMIN.email)).toAppear();
});

test('a lost answer is reported, and the retry books once', async ({ open, store }) => {
  const item = await store.item({ quantity: 10 });
  const screen = await open(`/items/${item.id}`);
  await screen.page.route(isBooking, (route) => route.fetch().then(() => route.abort()), { times: 1 });

  await screen.submit('Book stock', { Quantity: '3' });
  await expect(screen.alert).toSay('The server cannot be reached');
  expect((await store.current(item)).quantity).toBe(7);

  await screen.fill({ Quantity: '4' });
  await screen.send();
  await expect(screen.alert).toSay('Your first attempt did arrive');

  await screen.fill({ Quantity: '3' });
  await screen.send();
  await expect(screen.alert).toSay(`${item.name}: booked -3. Now 7 on hand.`);
  expect((await store.current(item)).quantity).toBe(7);
});

test('a double click books once, and the next booking counts again', async ({ open, store }) => {
  const item = await store.item({ quantity: 10 });
  const screen = await open(`/items/${item.id}`);
  await screen.button('Book stock').click();
  await screen.fill({ Quantity: '1' });
  await screen.button('Book').dblclick();
  await expect(screen.figure('On hand')).toSay(/^9$/);

  await screen.submit('Book stock', { Quantity: '1' });
  await expect(screen.alert).toSay('Now 8 on hand');
  expect((await store.current(item)).quantity).toBe(8);
});
