import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished } from 'vitest';
import type { Webhook } from '../../src/api/types';
import { test } from '../support/test';

test('a record’s page and the audit log say who changed what from what to what', async ({ open, store }) => {
  const supplier = await store.supplier({ address: 'Dock 1' });
  const screen = await open(`/suppliers/${supplier.id}`);
  await screen.submit('Edit', { Address: '<b>Dock 2</b>' });
  await expect(screen.row('Supplier changed')).toSay('admin@example.com');
  await expect(screen.row('Supplier changed')).toSay('Address: Dock 1 → <b>Dock 2</b>');

  await screen.button('Administration').click();
  await screen.link('Events').click();
  await screen.field('Kind of record').selectOption('Supplier');
  await expect(screen.row(`${supplier.name} changed`)).toSay('Dock 1 →');
  await screen.field('Who').fill('stockroom');
  await expect(screen.row(supplier.name)).toBeGone();
});

test('a webhook shows its secret once, is tested, and warns when it keeps failing', async ({ open, store }) => {
  let status = 204;
  const receiver = createServer((_, response) => response.writeHead(status).end()).listen(0, '127.0.0.1');
  onTestFinished(() => void receiver.close());
  await once(receiver, 'listening');
  const host = `127.0.0.1:${(receiver.address() as AddressInfo).port}`;
  const screen = await open('/events/webhooks');

  await screen.submit('New webhook', { URL: 'http://localhost/hook' });
  await expect(screen.field('URL')).toBeMarked('SSP_WEBHOOK_ALLOWED_HOSTS');
  await screen.fill({ URL: `http://${host}/hook` });
  await screen.send();
  const panel = screen.page.getByRole('region', { name: host });
  await expect(panel).toSay('whsec_');
  await screen.button('Send a test').click();
  await expect(screen.row('ping')).toSay('Delivered (204)');

  status = 500;
  await store.supplier();
  await expect
    .poll(async () => (await store.call<Webhook[]>('GET', '/api/webhooks'))[0]?.failures, { timeout: 20_000 })
    .toBeGreaterThan(2);
  await screen.link('Dashboard').click();
  await screen.link('See the webhooks').click();
  await expect(panel).toSay('has been failing since');
  expect(await panel.innerText()).not.toContain('whsec_');

  const [webhook] = await store.call<Webhook[]>('GET', '/api/webhooks');
  const address = `/api/webhooks/${webhook?.id}`;
  await screen.button('Edit').click();
  await screen.fill({ URL: `http://${host}/moved` });
  await store.call('PUT', address, { url: webhook?.url, enabled: false });
  await screen.send();
  await screen.button('Reload').click();
  await expect(screen.page.getByRole('dialog')).toSay('This is the current state');
  await screen.send();
  await expect.poll(() => store.call('GET', address)).toMatchObject({ url: `http://${host}/moved`, enabled: false });

  await screen.submit('Delete');
  await expect(panel).toBeGone();
});
