import { expect } from 'vitest';
import { test } from '../support/test';

test('an order is written, corrected, printed, partly received and closed', async ({ open, store }) => {
  const supplier = await store.supplier({ address: '1 Harbour Road' });
  const rope = await store.item({ supplierId: supplier.id, name: 'Order rope', price: 2 });
  const hook = await store.item({ supplierId: supplier.id, name: 'Order hook', price: 3 });
  const screen = await open(`/suppliers/${supplier.id}`);
  const quantityOf = (name: string) => screen.field('Quantity', screen.dialog.getByRole('group', { name }));

  await screen.submit('New order');
  await expect(screen.field('Add an item')).toBeMarked('At least one entry is required');
  for (const { name } of [rope, hook]) {
    await screen.field('Add an item').click();
    await screen.page.getByRole('option', { name }).click();
  }
  await quantityOf(hook.name).fill('0');
  await quantityOf(rope.name).fill('10');
  await expect(quantityOf(hook.name)).toBeMarked('Quantity must be at least 1');
  await quantityOf(hook.name).fill('4');
  await screen.send();
  await expect(screen.row(hook.name)).toSay('€12.00');

  await screen.button('Edit').click();
  await quantityOf(hook.name).fill('5');
  await screen.send();
  await expect(screen.page.getByText('€35.00')).toAppear();
  await screen.submit('Place order');
  await expect(screen.button('Receive goods')).toAppear();

  await screen.page.emulateMedia({ media: 'print' });
  await expect(screen.page.getByText('1 Harbour Road')).toAppear();
  expect(await screen.page.getByRole('button').or(screen.page.getByRole('navigation')).count()).toBe(0);
  await screen.page.emulateMedia({ media: 'screen' });

  // The first line is left out, so the server's lines[0] is the form's second.
  await screen.button('Receive goods').click();
  await quantityOf(rope.name).fill('0');
  await quantityOf(hook.name).fill('6');
  await screen.send();
  await expect(quantityOf(hook.name)).toBeMarked('only 5 outstanding');
  await quantityOf(hook.name).fill('5');
  await screen.send();
  await expect(screen.page.getByText('Partly received')).toAppear();

  await screen.submit('Close order');
  await expect(screen.page.getByText('Closed', { exact: true })).toAppear();
  expect([(await store.current(rope)).quantity, (await store.current(hook)).quantity]).toEqual([10, 15]);
});

test('drafts are made only for the chosen suggestions, or for the supplier in the filter', async ({ open, store }) => {
  const low = { supplierId: (await store.supplier()).id, quantity: 0, minimumQuantity: 7 };
  const [first, second] = [await store.item(low), await store.item(low)];
  const screen = await open(`/reorder?supplierId=${low.supplierId}`);
  const lines = () => screen.page.getByRole('table', { name: 'Order lines' }).getByRole('link').allInnerTexts();

  await screen.field(`Select ${second.name}`).check();
  await screen.submit('Draft orders for 1 selected');
  await expect.poll(lines).toEqual([second.name]);

  await screen.page.goBack();
  await expect(screen.row(second.name)).toBeGone();
  await screen.submit('Draft orders for all');
  await expect.poll(lines).toEqual([second.name, first.name]);
});
