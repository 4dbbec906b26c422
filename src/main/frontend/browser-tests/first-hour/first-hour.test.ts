import dayjs from 'dayjs';
import { expect } from 'vitest';
import { test } from '../support/test';

const TILL =
  'Token,Item Name,Variation Name,SKU,Price,Default Unit Cost,Default Vendor Name,Current Quantity Kiosk\n' +
  'T1,Iced tea,Small,TEA-S,2.00,0.50,Leaf & Co,5\nT2,Iced tea,Large,TEA-L,3.00,0.80,Leaf & Co,-2\n' +
  'T3,Mug,Regular,MUG,12.00,0.00,Leaf & Co,400\n';
const SALES = `Date,SKU,Qty\n${Array.from({ length: 200 }, (_, age) =>
  dayjs().subtract(age, 'day').format('YYYY-MM-DD'),
)
  .map((day) => `${day},TEA-S,4\n${day},MUG,1\n`)
  .join('')}${dayjs().format('YYYY-MM-DD')},GIFT-CARD,1\n`;

test('a till’s export and its sales lead to suggestions with a service level in ten clicks and two drops', async ({
  open,
  store,
}) => {
  const early = await open('/import?pastSales');
  await early.chooseFile('sales.csv', SALES);
  await expect(early.page.locator('main')).toSay('Import your item list first');

  const screen = await open('/');
  let clicks = 0;
  await screen.page.exposeFunction('countClick', () => clicks++);
  await screen.page.evaluate("addEventListener('pointerdown', () => countClick(), true)");

  await screen.link('Import a list').click();
  await screen.chooseFile('catalog.csv', TILL);
  await screen.field('Cost where none is given').fill('3');
  expect(await screen.page.locator('main').innerText()).not.toMatch(/did not work|faulty(?! rows)|\w=\w/);
  await screen.page.getByRole('button', { name: /^Use this.*below zero/ }).click();
  await expect(screen.figure('Stock value')).toSay('+€1,202.50');
  await screen.button('Import 3 rows').click();

  await screen.button('Import past sales for forecasts').click();
  await screen.chooseFile('sales.csv', SALES);
  await expect(screen.alert).toSay('1 row is faulty');
  await screen.button('Skip the faulty rows').click();
  await screen.button('Import 400 rows').click();
  await screen.link('Show what to reorder').click();
  await screen.button('Set this lead time').click();
  // Seven days of 4 are 28, and 30 more days make 148. There are 5.
  await expect.poll(() => screen.field('Quantity of Iced tea \\(Small\\)').inputValue()).toBe('143');
  await screen.submit('Apply');

  await expect(screen.alert.filter({ hasText: '3 items changed.' })).toAppear();
  expect(clicks).toBe(10);
  expect(await store.call('GET', '/api/inventory')).toMatchObject(
    [0, 5, 400].map((quantity) => ({ quantity, serviceLevel: 0.95 })),
  );
});
