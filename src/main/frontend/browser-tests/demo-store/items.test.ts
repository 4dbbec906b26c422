import { readFile } from 'node:fs/promises';
import { expect } from 'vitest';
import { test } from '../support/test';

test('search, order and page are kept in the address and survive a reload', async ({ open }) => {
  const screen = await open('/items');
  const rows = screen.page.locator('tbody tr');
  await screen.field('Search').fill('l');
  await expect.poll(() => screen.address).toBe('/items?name=l');
  await screen.button('Price').click();
  await screen.button('Price').click();
  await screen.button('Page 2').click();
  await expect(screen.page.getByRole('status')).toSay(/^21–40 of/);
  expect(screen.address).toBe('/items?name=l&sort=price,desc&page=2');

  const prices = (await rows.locator('td:nth-child(7)').allInnerTexts()).map((price) => parseFloat(price.slice(1)));
  expect(prices).toHaveLength(20);
  expect(prices).toEqual(prices.toSorted((a, b) => b - a));

  const before = await rows.allInnerTexts();
  await screen.page.reload();
  await expect.poll(() => rows.allInnerTexts()).toEqual(before);
  expect(await screen.field('Search').inputValue()).toBe('l');
});

test('a page beyond the end leads to the last one', async ({ open }) => {
  const screen = await open('/items?name=rake&page=99');
  await expect(screen.row('Leaf rake')).toAppear();
  expect(screen.address).toBe('/items?name=rake&page=1');
});

test('an item is scanned, booked and counted without the mouse', async ({ open, store }) => {
  const item = await store.item({ barcode: '96385074', quantity: 10 });
  const screen = await open('/orders');
  const { keyboard } = screen.page;
  const press = async (...keys: string[]) => {
    for (const key of keys) {
      await keyboard.press(key);
    }
  };
  const focus = screen.page.locator(':focus');

  await screen.settled();
  await press('ControlOrMeta+k');
  await keyboard.type('96385074\n');
  await expect(screen.title).toSay(item.name);
  await expect(screen.page.getByRole('main').and(focus)).toAppear();

  await press('Tab', 'Tab', 'Enter');
  await expect(screen.field('Reason').and(focus)).toAppear();
  await keyboard.type('Purchase');
  await press('Tab');
  await keyboard.type('5\n');
  await expect(screen.figure('On hand')).toSay(/^15$/);
  await expect(screen.button('Book stock').and(focus)).toAppear();

  await press('Tab', 'Enter');
  await expect(screen.field('Counted quantity').and(focus)).toAppear();
  await keyboard.type('12\n');
  await expect(screen.row('Stock count')).toSay('-3');
});

test('a scan presses no button, changes no reason and sends no form', async ({ open, store }) => {
  const booked = await store.item({ quantity: 5000 });
  const next = await store.item({ sku: 'PD 1234', quantity: 10 });
  const screen = await open(`/items/${booked.id}`);

  await screen.button('Book stock').click();
  await screen.fill({ Quantity: '2' });
  for (const field of ['Reason', 'Quantity', 'Reference']) {
    await screen.field(field, screen.dialog).focus();
    await screen.scan(field === 'Quantity' ? '123' : 'PD 1234');
  }
  await expect(screen.alert.first()).toSay('The scan of PD 1234 was ignored');
  expect(await screen.field('Reason', screen.dialog).inputValue()).toBe('SOLD');
  expect(await screen.field('Reference', screen.dialog).inputValue()).toBe('PD 1234');
  await screen.send();
  await expect(screen.figure('On hand')).toSay(/^4,998$/);

  await expect(screen.button('Book stock').and(screen.page.locator(':focus'))).toAppear();
  await screen.scan('PD 1234');
  await expect(screen.title).toSay(next.name);
  await expect(screen.dialog).toBeGone();
});

test('a count that a booking has overtaken is refused, and a booking can be reversed', async ({ open, store }) => {
  const item = await store.item({ quantity: 10 });
  const screen = await open(`/items/${item.id}`);
  await screen.button('Count').click();
  await screen.fill({ 'Counted quantity': '6' });
  await store.call('PATCH', `/api/inventory/${item.id}/quantity?delta=-4&reason=SOLD`);
  await screen.send();
  await screen.button('Reload').click();
  await expect(screen.dialog).toSay('6 on hand');
  await screen.send();
  await expect(screen.alert).toSay('The count agrees with the books.');

  await screen.button('Reverse', screen.row('Sold')).click();
  await screen.send();
  await expect(screen.row('Reversal')).toSay('+4');
  await expect(screen.figure('On hand')).toSay(/^10$/);
});

test('an item is created for a supplier, and deleted again', async ({ open, store }) => {
  const supplier = await store.supplier();
  const screen = await open('/items');
  await screen.button('New item').click();
  await screen.fill({ Name: 'Short-lived', 'Purchase price': '1,200.50', Supplier: supplier.name });
  await screen.page.getByRole('option', { name: supplier.name }).click();
  await screen.send();
  await expect(screen.figure('Supplier')).toSay(supplier.name);
  await expect(screen.figure('Purchase price')).toSay('€1,200.50');

  await screen.submit('Delete');
  await expect(screen.alert).toSay('“Short-lived” is deleted.');
  await expect(screen.title).toSay(/^Items$/);
  await expect(screen.alert.filter({ hasText: 'not found' })).toBeGone();
});

test.for([
  { path: '/items?name=Leaf rake', wanted: 'Leaf rake', unwanted: 'Spade' },
  { path: '/suppliers?name=Fernhollow', wanted: 'Fernhollow', unwanted: 'Lumivalo' },
  { path: '/reports/history?reason=PURCHASE&itemName=rake', wanted: 'Purchase', unwanted: 'Sold' },
  { path: '/reports/valuation?asOf=2001-01-01', wanted: 'At the end of,2001-01-01', unwanted: 'Apron' },
])('the export of $path follows the filter', async ({ path, wanted, unwanted }, { open }) => {
  const screen = await open(path);
  await screen.button('Export').click();
  const [download] = await Promise.all([
    screen.page.waitForEvent('download'),
    screen.page.getByRole('menuitem', { name: 'CSV' }).click(),
  ]);
  const content = await readFile(await download.path(), 'utf8');
  expect(download.suggestedFilename()).toMatch(/^\w+-\d{4}-\d\d-\d\d\.csv$/);
  expect(content).toContain(wanted);
  expect(content).not.toContain(unwanted);
});

test('selected items are changed together, and only in the ticked fields', async ({ open, store }) => {
  const supplierId = (await store.supplier()).id;
  const items = [
    await store.item({ supplierId, maximumQuantity: 4 }),
    await store.item({ supplierId, sellingPrice: 9 }),
  ];
  const screen = await open(`/items?supplierId=${supplierId}`);

  await screen.field('Select all on this page').check();
  await screen.submit('Change together', { Category: 'Garden', Minimum: '5' });
  await expect(screen.dialog).toSay(items[0]?.name ?? '');
  await screen.field('Change Maximum').check();
  await screen.send();

  await expect(screen.dialog).toBeGone();
  expect(await Promise.all(items.map((item) => store.current(item)))).toMatchObject([
    { category: 'Garden', minimumQuantity: 5, maximumQuantity: null },
    { category: 'Garden', minimumQuantity: 5, sellingPrice: 9 },
  ]);
});

test('the refusal of another supplier offers to move the history', async ({ open, store }) => {
  const [item, supplier] = [await store.item(), await store.supplier()];
  const screen = await open(`/items/${item.id}`);

  await screen.button('Edit').click();
  await screen.choose('Supplier', supplier.name);
  await screen.send();
  await screen.field('Change the supplier anyway').check();
  await screen.send();

  await expect(screen.figure('Supplier')).toSay(supplier.name);
});
