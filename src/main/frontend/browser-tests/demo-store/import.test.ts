import { readFile } from 'node:fs/promises';
import dayjs from 'dayjs';
import { expect } from 'vitest';
import { unique } from '../support/Store';
import { test } from '../support/test';

test('a shop’s variants are on screen four clicks after the file, without a word of the API', async ({ open }) => {
  const [shirt, sku] = [unique('Shirt'), unique('V')];
  const screen = await open('/import');
  await screen.chooseFile(
    'shop.csv',
    `SKU,Name,Vendor,Qty,Price,Cost\n${sku}S,${shirt},${sku},3,49,20\n${sku}M,${shirt},${sku},5,49,20\n${sku}L,${shirt},${sku},lots,49,20\nTotal,,,8,,\n`,
  );

  const cure = screen.page.getByRole('button', { name: /Create the suppliers/ });
  await expect(cure).toSay(/Add the SKU to equal names/);
  expect(await screen.page.locator('main').innerText()).not.toMatch(/\w=\w/);
  await cure.click();
  await expect(cure).toBeGone();
  await screen.button('Skip the faulty rows').click();
  await expect(screen.page.getByRole('note')).toSay(/Rows with totals are left out\. \(row 5\)/);
  await expect(screen.figure('Stock value')).toSay('+€160.00');
  await screen.button('Import 2 rows').click();
  await screen.link('Show items').waitFor();

  const download = screen.page.waitForEvent('download');
  await screen.button('Download the faulty rows').click();
  expect((await readFile(await (await download).path(), 'utf8')).trim().split('\n').slice(1)).toEqual([
    `4,quantity: 'lots' is not a number,${sku}L,${shirt},${sku},lots,49,20`,
  ]);
  await screen.link('Show items').click();
  await screen.page.getByRole('searchbox').first().fill(shirt);
  await expect(screen.row(`${shirt} (${sku}M)`)).toAppear();
});

test('a sales report is taken for movements, and asks what it cannot know', async ({ open, store }) => {
  const item = await store.item({ sku: unique('S') });
  const screen = await open('/import');
  // Last month is still open, and its day must be able to pass for another month.
  const month = dayjs().subtract(1, 'month');
  const day = month.date(month.month() === 0 ? 2 : 1).format('DD/MM/YYYY');
  await screen.chooseFile('sales.csv', `Order date,SKU,Qty,Unit price\n${day},${item.sku ?? ''},-2,9.99\n`);

  await screen.button('These are sales').click();
  await screen.button('The day comes first').click();
  await screen.button('Book them in the past, and revalue').click();
  await screen.button('Import 1 row').click();
  await screen.link('Show stock history').waitFor();
  expect((await store.current(item)).quantity).toBe(12);
});

test('a list that could be sales is asked about, and as items shows what it would change', async ({ open, store }) => {
  const item = await store.item({ sku: unique('S') });
  const screen = await open('/import');

  await screen.chooseFile('list.csv', `SKU,Product,Quantity,Price\n${item.sku ?? ''},${item.name},3,19.90\n`);
  await expect(screen.page.getByRole('status')).toSay('Choose what the file holds');
  await expect(screen.button('Import 1 row')).toBeGone();
  await screen.page.getByRole('radio', { name: 'Items' }).check();

  await expect(screen.row(`${item.name}: 2.50 → 19.90`)).toSay(/^Purchase price1/);
  await expect(screen.button('It is right').first()).toAppear();
});

test('twin columns and a missing supplier are settled in one round', async ({ open }) => {
  const [name, sku] = [unique('Lamp'), unique('Z')];
  const screen = await open('/import');

  await screen.chooseFile(
    'zoho.csv',
    `Item Name,SKU,Part Number,Purchase Price,Stock On Hand\n${name},${sku},P-1,9.00,3\n`,
  );
  await screen.field('Supplier where none is given').fill(unique('Lights'));
  await screen.button('Use this').click();

  await expect(screen.figure('Stock value')).toSay('+€27.00');
  expect(await screen.field('Field for Part Number').inputValue()).toBe('ignore');
});
