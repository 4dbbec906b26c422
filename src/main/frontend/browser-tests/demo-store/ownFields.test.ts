import { expect } from 'vitest';
import { test } from '../support/test';

test('an own field is defined, filled in, filtered by, and deleted with its values', async ({ open, store }) => {
  const item = await store.item();
  const screen = await open('/fields');
  await screen.button('New field').click();
  await screen.field('Type', screen.dialog).selectOption('NUMBER');
  await screen.fill({ Label: 'Net weight', 'Highest value': '50' });
  expect(await screen.field('Key').inputValue()).toBe('netWeight');
  await screen.send();
  await expect(screen.row('Net weight')).toSay('Highest value: 50');

  const german = await open(`/items/${item.id}`, { locale: 'de-DE' });
  await german.submit('Bearbeiten', { 'Net weight': '51' });
  await expect(german.field('Net weight')).toBeMarked('höchstens 50');
  await german.fill({ 'Net weight': '2,5' });
  await german.send();
  await expect(german.figure('Net weight')).toSay('2,5');

  await screen.page.goto('/items');
  await screen.field('Net weight').fill('2.50');
  await expect(screen.row(item.name)).toSay('2.5');
  await expect.poll(() => screen.page.locator('tbody tr').count()).toBe(1);

  await screen.page.goto('/fields');
  await screen.submit('Delete');
  await expect(screen.dialog).toSay("Records with a value in 'Net weight': 1");
  await screen.field('Delete these values too').check();
  await screen.send();
  await expect(screen.row('Net weight')).toBeGone();
  expect((await store.current(item)).fields).toEqual({});
});
