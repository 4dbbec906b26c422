import { expect } from 'vitest';
import { test } from '../support/test';

test("German changes the console's texts, the server's messages, and how numbers are shown and typed", async ({
  open,
  store,
}) => {
  const item = await store.item({ price: 1234.5, quantity: 2000 });
  const screen = await open(`/items/${item.id}`);
  await expect(screen.figure('Purchase price')).toSay('€1,234.50');

  await screen.field('Language').selectOption('Deutsch');
  await expect(screen.figure('Einkaufspreis')).toSay(/1\.234,50\s€/);
  await expect(screen.figure('Bestand')).toSay('2.000');
  await expect(screen.figure('Angelegt')).toSay(/^\d\d\.\d\d\.\d{4}$/);

  await screen.button('Bearbeiten').click();
  expect(await screen.field('Einkaufspreis', screen.dialog).inputValue()).toBe('1234,50');
  await screen.fill({ Name: '', Einkaufspreis: '1.313,75' });
  await expect(screen.field('Name')).toBeMarked('Artikelname ist erforderlich');
  await screen.fill({ Name: item.name });
  await screen.send();
  await expect(screen.figure('Einkaufspreis')).toSay(/1\.313,75\s€/);
  expect(await store.current(item)).toMatchObject({ price: 1313.75, quantity: 2000 });

  await screen.page.reload();
  await expect(screen.link('Lieferanten')).toAppear();
  expect(await screen.page.locator('html').getAttribute('lang')).toBe('de');
});

test('a German browser starts in German, and dates are typed day first', async ({ open }) => {
  const screen = await open('/reports', { locale: 'de-DE' });
  await screen.field('Von').clear();
  await screen.field('Von').pressSequentially('3.4.2024');
  await expect(screen.row('Anfangsbestand')).toSay('03.04.2024');
  expect(screen.address).toBe('/reports?from=2024-04-03');
});

test('a supplier named like markup stays text everywhere', async ({ open, store }) => {
  const name = '<img src=x onerror=alert(1)>';
  const screen = await open('/suppliers');
  const staysText = async (path?: string) => {
    if (path) {
      await screen.page.goto(path);
    }
    await screen.settled();
    await expect(screen.page.getByRole('main').getByText(name).filter({ visible: true })).toAppear();
    expect(await screen.page.locator('img[src="x"]').count()).toBe(0);
  };

  await screen.submit('New supplier', { Name: name });
  await expect(screen.alert).toSay(`“${name}” is saved.`);
  await expect(screen.title).toSay(name);
  await staysText();

  const item = await store.item({ supplierId: screen.address.split('/').at(-1), quantity: 50_000 });
  await staysText(`/orders/${(await store.placedOrder(item, 1)).id}`);
  await staysText('/suppliers?name=onerror');
  await screen.submit('New supplier', { Name: name });
  await expect(screen.field('Name', screen.dialog)).toBeMarked(name);

  await screen.page.goto('/');
  await screen.page
    .getByRole('region', { name: 'Stock by supplier' })
    .locator('.recharts-bar-rectangle')
    .first()
    .hover();
  await staysText();
});
