import { expect } from 'vitest';
import { ADMIN } from '../support/logins';
import type { Screen } from '../support/Screen';
import { test } from '../support/test';

const SUPPLIERS = 'Supplier number,Company,Lead time\nS-1,Northern Fasteners,5\n';
const items = (priceOfNuts: string) =>
  'SKU;Item;Vendor;What we pay, net;Stock;Min;Max\n' +
  'B-8;Bolt M8;S-1;10,00;8;5;20\n' +
  `N-8;Nut M8;S-1;${priceOfNuts};100;10;\n`;

test('a new user gets from the login, through import, booking, ordering and receiving, to the report', async ({
  open,
}) => {
  const screen = await open('/', { as: null });
  await screen.logIn(ADMIN);

  await importSuppliers(screen);
  await importItems(screen);
  await sellBolts(screen);
  await reorderBolts(screen);
  await receiveBolts(screen);

  // 8 bolts at 10 and 100 nuts at 0.25 came in, 6 bolts went out at 10, then 8 came at 10 and 10 at 12.
  await screen.link('Reports').click();
  await expect(screen.row('Purchases')).toSay(/126€305\.00$/);
  await expect(screen.row('Cost of goods sold')).toSay(/-6-€60\.00$/);
  await expect(screen.row('Closing stock')).toSay(/120€245\.00$/);
  await screen.link('Valuation').click();
  await expect(screen.row('Bolt M8')).toSay(/20€220\.00$/);
  await screen.link('Dashboard').click();
  await expect(screen.figure('Stock value')).toSay('€245.00');
});

async function importSuppliers(screen: Screen) {
  await screen.link('Import a list').click();
  await screen.chooseFile('parts.csv', 'Part number,Description,Qty,Unit price\nR-1,Resistor,500,0.004\n');
  await screen.field('Supplier where none is given').fill('Parts Depot');
  await screen.button('Use this').click();
  await expect(screen.figure('Stock value')).toSay('+€2.00');
  await expect(screen.figure('New suppliers')).toSay('1');

  const dataTransfer = await screen.page.evaluateHandle((content) => {
    const dragged = new DataTransfer();
    dragged.items.add(new File([content], 'suppliers.csv'));
    return dragged;
  }, SUPPLIERS);
  await screen.page.getByText('parts.csv').dispatchEvent('drop', { dataTransfer });
  await screen.button('Import 1 row').click();
  await screen.button('Import another list').click();
}

async function importItems(screen: Screen) {
  const priceColumn = screen.field('Field for What we pay, net');
  await screen.chooseFile('items.csv', items('-1'));
  expect(await screen.field('Field for Vendor').inputValue()).toBe('supplier');
  expect(await priceColumn.inputValue()).toBe('ignore');
  await priceColumn.selectOption('Purchase price');
  await expect(screen.row('Price must be greater than 0')).toSay(/^3What we pay, net/);
  await expect(screen.button('Import 2 rows')).toBeGone();

  await screen.chooseFile('items.csv', items('0,25'));
  await expect(screen.row('Price must be greater than 0')).toBeGone();
  await priceColumn.selectOption('Purchase price');
  await expect(screen.figure('New')).toSay('2');

  // Held back, or two rows would be done before anyone could see the bar.
  await screen.page.route(
    (url) => url.pathname === '/api/imports/items' && !url.searchParams.has('dryRun'),
    async (route) => {
      await expect(screen.page.getByRole('progressbar', { name: 'Importing' }).locator('..')).toAppear();
      await route.continue();
    },
  );
  await screen.button('Import 2 rows').click();
  await screen.link('Show items').click();
}

async function expectNoWordOfPlaces(screen: Screen) {
  await screen.settled();
  // Only the administrator's menu has the way to a second room.
  expect(await screen.page.locator('main').innerText()).not.toMatch(/location|\blots?\b|reserv|stockroom/i);
}

async function sellBolts(screen: Screen) {
  await screen.field('Search').fill('b-8');
  await screen.page.keyboard.press('Enter');
  await expect(screen.title).toSay('Bolt M8');
  await screen.button('Book stock').click();
  await screen.fill({ Quantity: '6' });
  await expectNoWordOfPlaces(screen);
  await screen.send();
  await expect(screen.figure('On hand')).toSay(/^2$/);
}

async function reorderBolts(screen: Screen) {
  await screen.link('Reorder').click();
  await expect(screen.row('Bolt M8')).toSay('€180.00');
  await screen.submit('Draft orders for all');
  await expect(screen.title).toSay(/Purchase order PO-\d{4}-00001/);
  await screen.submit('Place order');
}

async function receiveBolts(screen: Screen) {
  await screen.button('Receive goods').click();
  await screen.fill({ Quantity: '8' });
  await expectNoWordOfPlaces(screen);
  await screen.send();
  await expect(screen.page.getByText('Partly received')).toAppear();
  await screen.submit('Receive goods', { 'Unit cost': '12' });
  await expect(screen.button('Receive goods')).toBeGone();
}
