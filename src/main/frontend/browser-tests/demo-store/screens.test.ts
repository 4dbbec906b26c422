import axe from 'axe-core';
import { expect } from 'vitest';
import type { Item, Lot, Order, Page } from '../../src/api/types';
import { type Reservation } from '../../src/api/types';
import type { Screen } from '../support/Screen';
import { DESKTOP, PHONE } from '../support/Tabs';
import { test } from '../support/test';

// German has the longer words, so it is the harder test of a narrow screen.
const inGerman = { locale: 'de-DE' };

/** Serious axe findings, and whatever is too wide, at the desktop's width and at a phone's. */
async function flawsOf({ page }: Screen, scope = 'html'): Promise<string[]> {
  await page.evaluate(axe.source);
  const findings = await page.evaluate(async (within) => {
    const { violations } = await (window as unknown as { axe: typeof axe }).axe.run(within, {
      resultTypes: ['violations'],
    });
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary ?? ''}`));
  }, scope);

  await page.setViewportSize(PHONE);
  const tooWide = () =>
    page.evaluate(() =>
      Array.from(document.querySelectorAll('html, [role="dialog"], div:has(> table)'))
        .filter((element) => element.scrollWidth > element.clientWidth + 1)
        .map((element) => element.outerHTML.slice(0, 160)),
    );
  await expect.poll(tooWide).toEqual([]);
  await page.setViewportSize(DESKTOP);
  return findings;
}

test.for([
  '/',
  '/items',
  '/scan',
  '/places',
  '/places/transfers',
  '/places/lots',
  '/sales',
  '/reports/margins?by=CUSTOMER',
  '/reports/turnover',
  '/reports/idle',
  '/making',
  '/making/suggestions',
  '/suppliers',
  '/orders',
  '/reorder?serviceLevel=0.95',
  '/reports',
  '/reports/valuation',
  '/reports/history',
  '/reports/books',
  '/bills',
  '/month-end',
  '/account',
  '/users',
  '/events',
  '/events/webhooks',
  '/backups',
])('%s has no serious axe finding and fits a phone', async (path, { open }) => {
  const screen = await open(path, inGerman);
  await screen.settled();
  expect(await flawsOf(screen)).toEqual([]);
});

test('so does a closed order with a large total', async ({ open, store }) => {
  const { id: itemId, supplierId } = await store.item({ price: 999 });
  const { id } = await store.call<Order>('POST', '/api/purchase-orders', {
    supplierId,
    lines: [{ itemId, quantity: 20 }],
  });
  await store.call('POST', `/api/purchase-orders/${id}/place`);
  await store.call('POST', `/api/purchase-orders/${id}/receipts`, { lines: [{ itemId, quantity: 1 }] });
  await store.call('POST', `/api/purchase-orders/${id}/close`);
  const screen = await open('/orders', inGerman);
  await expect(screen.row('19.980,00')).toSay('Abgeschlossen');
  expect(await flawsOf(screen)).toEqual([]);
});

test('so do the pages of an item, a lot, a supplier and an order, and their dialogs', async ({ open, store }) => {
  const [item] = (await store.call<Page<Item>>('GET', '/api/inventory/search?name=lawn sand')).content;
  const [order] = (await store.call<Page<Order>>('GET', '/api/purchase-orders?overdue=true')).content;

  const [abroad] = (await store.call<Page<Order>>('GET', '/api/purchase-orders?q=OG-INV')).content;
  const [waiting] = (await store.call<Page<Reservation>>('GET', '/api/reservations?reference=7731')).content;
  const [lot] = (await store.call<Page<Lot>>('GET', '/api/lots?lot=W-17')).content;

  for (const [path, dialogs] of Object.entries({
    [`/places/lots/${lot?.id ?? ''}`]: ['Umlagern'],
    [`/items/${lot?.itemId ?? ''}`]: ['Bestand buchen', 'Reservieren'],
    [`/items/${item?.id ?? ''}`]: ['Bestand buchen', 'Zählen', 'Korrigieren', 'Bearbeiten'],
    [`/suppliers/${item?.supplierId ?? ''}`]: ['Neue Bestellung', 'Bearbeiten'],
    [`/orders/${order?.id ?? ''}`]: ['Ware annehmen', 'Neuer Termin', 'Stornieren'],
    [`/orders/${abroad?.id ?? ''}`]: ['Ware zurücksenden'],
    [`/items/${abroad?.lines[0]?.itemId ?? ''}`]: ['Angebot ändern'],
    [`/sales/${waiting?.id ?? ''}`]: ['Übergeben', 'Bearbeiten'],
    '/orders?status=DRAFT': ['Entwürfe senden', 'Briefkopf'],
  })) {
    const screen = await open(path, inGerman);
    await screen.settled();
    expect(await flawsOf(screen), path).toEqual([]);
    for (const opener of dialogs) {
      await screen.button(opener).first().click();
      await screen.dialog.waitFor();
      expect(await flawsOf(screen, '[role="dialog"]'), opener).toEqual([]);
      await screen.button('Schließen', screen.dialog).click();
    }
  }
});

test('so do the login with an error, and an import with faults', async ({ open }) => {
  const login = await open('/login?error=sso', { ...inGerman, as: null });
  await login.button('Anmelden').click();
  await expect(login.field('E-Mail')).toBeMarked('erforderlich');
  expect(await flawsOf(login)).toEqual([]);

  const importing = await open('/import', inGerman);
  await importing.chooseFile('artikel.csv', 'Name;Lieferant;Preis;Regal\nHarke;Unbekannt;1,50;A1\n');
  await expect(importing.page.getByRole('status')).toSay('1 Zeile braucht eine Entscheidung');
  expect(await flawsOf(importing)).toEqual([]);
  await importing.chooseFile('lieferanten.csv', 'Firma;E-Mail\nGarten AG;keine\n');
  await expect(importing.alert).toSay('1 Zeile');
  expect(await flawsOf(importing)).toEqual([]);
});

test('on a phone the menu opens, leads to a screen and closes again', async ({ open }) => {
  const screen = await open('/account');
  await screen.page.setViewportSize(PHONE);
  await screen.settled();
  await expect(screen.link('Orders')).toBeGone();
  await screen.button('Menu').click();
  await screen.link('Orders').click();
  await expect(screen.title).toSay('Orders');
  await expect(screen.link('Suppliers')).toBeGone();
});
