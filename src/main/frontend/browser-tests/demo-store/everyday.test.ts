import { expect } from 'vitest';
import { unique } from '../support/Store';
import { test } from '../support/test';

test('a tile and a line of the summary lead to what they count', async ({ open }) => {
  const screen = await open('/');
  await screen.figure('Below minimum').locator('..').click();
  await expect.poll(() => screen.address).toBe('/items?belowMinimumOnly=true');

  await screen.page.goto('/reports?from=2020-01-01&to=2029-12-31');
  await screen.link('Write-offs').click();
  await expect(screen.row(/Damaged|Lost|Expired|count/i)).toAppear();
  await expect(screen.row('Sold')).toBeGone();
});

test('a form finds a supplier without its accents, offers categories, and asks before Escape discards it', async ({
  open,
  store,
}) => {
  const supplier = await store.supplier({ name: unique('Ørsted Müller') });
  const { category } = await store.item({ category: unique('Hinges') });
  const screen = await open('/items');
  await screen.button('New item').click();
  await screen.fill({ Supplier: 'orsted muller' });
  await screen.page.getByRole('option', { name: supplier.name }).click();
  await screen.fill({ Name: 'Latch' });
  await expect.poll(() => screen.dialog.locator(`datalist option[value="${category ?? ''}"]`).count()).toBe(1);

  await screen.page.keyboard.press('Escape');
  await screen.button('Keep editing').click();
  expect(await screen.field('Name', screen.dialog).inputValue()).toBe('Latch');
  await screen.button('Close', screen.dialog).click();
  await screen.button('Discard').click();
  await expect(screen.dialog).toBeGone();
});

test('an item’s history has no filters until it is long', async ({ open, store }) => {
  const item = await store.item();
  const screen = await open(`/items/${item.id}`);
  await expect(screen.row('Opening stock')).toAppear();
  await expect(screen.field('Booked by')).toBeGone();

  const movements = Array.from({ length: 10 }, () => ({ itemId: item.id, change: -1, reason: 'SOLD' }));
  await store.call('POST', '/api/stock-movements', { movements });
  await screen.page.reload();
  await expect(screen.row('Sold')).toAppear();
  await screen.field('Reason').selectOption('Opening stock');
  await expect(screen.row('Sold')).toBeGone();
});
