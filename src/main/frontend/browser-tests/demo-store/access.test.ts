import { expect } from 'vitest';
import { unique } from '../support/Store';
import { test } from '../support/test';

test('the login offers single sign-on with the way back, and explains a refusal', async ({ open }) => {
  const screen = await open('/orders', { as: null });
  const provider = screen.link('Log in with Company ID');
  expect(await provider.getAttribute('href')).toBe('/oauth2/authorization/company?return=%2Forders');
  await expect(screen.alert).toBeGone();

  await screen.logIn({ email: 'nobody@example.com', password: 'wrong' });
  await expect(screen.alert).toSay('Login failed');
  await screen.page.goto('/login?error=sso');
  await expect(screen.alert).toSay('Single sign-on was refused');
});

test.for([
  { role: 'VIEWER', enabled: ['Export', 'PDF'] },
  { role: 'USER', enabled: ['Book stock', 'Count', 'Export', 'Receive goods', 'PDF'] },
] as const)('a $role finds every other action disabled', async ({ role, enabled }, { open, store }) => {
  const item = await store.item();
  const order = await store.placedOrder(item, 5);
  const screen = await open('/users', { as: await store.user(role) });
  await expect(screen.title).toSay('Access denied');
  await expect(screen.link('Import')).toBeGone();

  const actions = {
    [`/items/${item.id}`]: ['Book stock', 'Count', 'Edit', 'Delete', 'Reverse', 'Export'],
    [`/orders/${order.id}`]: ['Receive goods', 'Cancel order', 'PDF'],
    '/suppliers': ['New supplier'],
    '/reorder': ['Draft orders for all'],
  };
  const found: string[] = [];
  for (const [path, names] of Object.entries(actions)) {
    await screen.page.goto(path);
    await screen.settled();
    for (const name of names) {
      found.push(...((await screen.button(name).isEnabled()) ? [name] : []));
    }
  }
  expect(found).toEqual(enabled);
});

test('a user form that was opened earlier does not let a disabled user in again', async ({ open, store }) => {
  const user = await store.user('USER');
  const screen = await open('/users');
  await screen.button('Edit', screen.row(user.email)).click();
  await screen.fill({ Name: 'Renamed here' });
  await store.call('PUT', `/api/users/${user.id}`, { enabled: false });

  await screen.send();
  await screen.button('Reload').click();
  await expect.poll(() => screen.field('May log in').isChecked()).toBe(false);
  await screen.send();
  await expect(screen.row(user.email)).toSay('Renamed here');
  expect(await store.call('GET', `/api/users/${user.id}`)).toMatchObject({ enabled: false });
});

test('an administrator adds a user, who changes the password and logs in with the new one', async ({ open }) => {
  const login = { email: 'stockroom@example.org', password: 'the-first-password' };
  const users = await open('/users');
  await users.submit('New user', { Name: 'Stockroom', Email: login.email, Password: login.password });
  await expect(users.row(login.email)).toSay('User');

  const own = await open('/account', { as: login });
  const change = async (repeated: string) => {
    const fields = { 'Current password': login.password, 'New password': 'the-second-password' };
    await own.fill({ ...fields, 'Repeat the new password': repeated }, own.page);
    await own.button('Change password').click();
  };
  await change('another-password');
  await expect(own.field('Repeat the new password')).toBeMarked('The two passwords differ');
  await change('the-second-password');
  await expect(own.alert).toSay('Your password is changed');

  await own.button('Log out').click();
  await expect(own.title).toSay('Log in');
  await expect(own.alert).toBeGone();
  await own.logIn({ ...login, password: 'the-second-password' });
  await expect(own.title).toSay('Dashboard');

  const admin = await open('/users');
  await admin.button('Edit', admin.row(login.email)).click();
  await admin.field('May log in').uncheck();
  await admin.send();
  await expect(admin.row(login.email)).toSay('Disabled');
});

test('a token is shown once, and works until it is revoked', async ({ open }) => {
  const name = unique('Shop');
  const screen = await open('/account');
  await screen.submit('New token', { Name: name });
  const headers = { Authorization: `Bearer ${await screen.page.getByRole('code').innerText()}` };
  const status = async () => (await fetch(new URL('/api/me', screen.page.url()), { headers })).status;
  expect(await status()).toBe(200);

  await screen.button('Revoke', screen.row(name)).click();
  await screen.send();
  await expect(screen.page.getByRole('code')).toBeGone();
  await expect.poll(status).toBe(401);
});
