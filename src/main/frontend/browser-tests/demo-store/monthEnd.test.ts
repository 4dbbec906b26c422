import { expect } from 'vitest';
import type { Bill, Item, Supplier } from '../../src/api/types';
import { asUser, codeOf, line, newItem, onPhone } from '../support/floor';
import type { Screen } from '../support/Screen';
import { type Store, unique } from '../support/Store';
import { test } from '../support/test';

const PICTURE = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==',
  'base64',
);

const todayIn = async (store: Store) => (await store.call<{ today: string }>('GET', '/api/settings')).today;

/** 2 of a unit for 100.00, and freight of 8.00. */
const invoice = (
  seller: string,
  day: string,
  number: string,
  unit: string,
  sku = '',
) => `<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2">
  <ID>${number}</ID><IssueDate>${day}</IssueDate><DocumentCurrencyCode>EUR</DocumentCurrencyCode>
  <AccountingSupplierParty><Party><PartyName><Name>${seller}</Name></PartyName></Party></AccountingSupplierParty>
  <AllowanceCharge><ChargeIndicator>true</ChargeIndicator><Amount>8.00</Amount></AllowanceCharge>
  <LegalMonetaryTotal><TaxExclusiveAmount>108.00</TaxExclusiveAmount></LegalMonetaryTotal>
  <InvoiceLine><InvoicedQuantity unitCode="${unit}">2</InvoicedQuantity><LineExtensionAmount>100.00</LineExtensionAmount>
    <Item><Name>Their lamp</Name><SellersItemIdentification><ID>L-1</ID></SellersItemIdentification>
      <BuyersItemIdentification><ID>${sku}</ID></BuyersItemIdentification></Item></InvoiceLine></Invoice>`;

async function drop(screen: Screen, content: string) {
  await screen.settled();
  const dataTransfer = await screen.page.evaluateHandle((text) => {
    const carried = new DataTransfer();
    carried.items.add(new File([text], 'invoice.xml'));
    return carried;
  }, content);
  await screen.title.dispatchEvent('drop', { dataTransfer });
}

const valueOf = async (store: Store, item: Item) => {
  const { quantity, stockValue } = await store.current(item);
  return [quantity, stockValue];
};

test('a dropped invoice books its goods in with their freight in one click, and is known the next time', async ({
  open,
  store,
}) => {
  const item = await newItem(store, { quantity: 0, price: 50 });
  const file = invoice(item.supplierName ?? '', await todayIn(store), 'A-1', 'H87', codeOf(item));
  const screen = await open('/');
  await drop(screen, file);
  await expect(screen.link('invoice.xml')).toAppear();
  await expect(screen.figure('Stock value')).toSay('+€108.00');
  await screen.button('Book, with the goods').click();
  await expect.poll(() => valueOf(store, item)).toEqual([2, 108]);

  await drop(screen, file);
  await expect(screen.alert).toSay('is here already');
  await screen.button('Void').click();
  await expect(screen.dialog).toSay('-€8.00');
  await screen.send();
  await expect.poll(() => valueOf(store, item)).toEqual([2, 100]);
});

test('an unknown supplier, item and pack are each settled once', async ({ open, store }) => {
  const [seller, today] = [unique('Lumen'), await todayIn(store)];
  const item = await store.item({ quantity: 0, price: 5 });
  const screen = await open('/bills');
  await drop(screen, invoice(seller, today, 'B-1', 'XBX'));
  await screen.button('Add it as a supplier').click();
  await screen.field('Which item is it\\?').fill(item.name);
  await screen.page.getByRole('option', { name: item.name }).click();
  await screen.submit('Say how much that is', { '1 box is': '10' });
  await screen.button('Book, with the goods').click();
  await expect.poll(() => valueOf(store, item)).toEqual([20, 108]);

  await drop(screen, invoice(seller, today, 'B-2', 'XBX'));
  await expect(screen.title).toSay('B-2');
  await screen.button('Book, with the goods').click();
  await expect.poll(() => valueOf(store, item)).toEqual([40, 216]);
});

test('a file without data is entered by hand from its unbilled delivery', async ({ open, store }) => {
  const item = await store.item({ quantity: 0, price: 10 });
  await store.call('POST', '/api/stock-movements', {
    movements: [{ itemId: item.id, change: 10, reason: 'PURCHASE' }],
  });
  const screen = await open('/bills');
  await drop(screen, 'A scan');
  await screen.button('Enter it by hand, with this file attached').click();
  await screen.choose('Supplier', item.supplierName ?? '');
  await screen.fill({ 'Bill number': 'C-1', 'Bill date': await todayIn(store) });
  await screen.field('Add an unbilled delivery').selectOption({ index: 1 });
  await screen.fill({ Amount: '104' });
  await screen.send();
  await expect(screen.link('invoice.xml')).toAppear();
  await screen.button('Book').click();
  await expect.poll(() => valueOf(store, item)).toEqual([10, 104]);
});

test('a cost of closed days is booked late, and reopening says what it would move', async ({ open, store }) => {
  const { closedThrough } = await store.call<{ closedThrough: string }>('GET', '/api/books');
  const receipts = `/api/stock-history/search?reason=PURCHASE&late=false&endDate=${closedThrough}&size=1`;
  const [receipt] = (await store.call<{ content: { itemId: string }[] }>('GET', receipts)).content;
  const screen = await open(
    `/reports/history?reason=PURCHASE&endDate=${closedThrough}&itemId=${receipt?.itemId ?? ''}`,
  );
  await screen.button('Correct').first().click();
  await screen.fill({ 'Freight and duty': '500', Why: 'Customs' });
  await expect(screen.dialog).toSay('This reaches into closed days');
  await screen.button('Book it late').click();
  await expect(screen.dialog).toBeGone();

  await screen.page.goto('/month-end');
  await screen.button('Close or reopen').click();
  await screen.fill({ 'Last closed day': '' });
  await expect(screen.dialog).toSay('Late costs go back to their days');
});

test('month end writes stock down, checks the ledger and shows the journal', async ({ open, store }) => {
  const item = await store.item({ quantity: 70, price: 10 });
  const screen = await open(`/month-end?month=${(await todayIn(store)).slice(0, 7)}`);
  await screen.button('Write down an item').click();
  await screen.choose('Item', item.name);
  await screen.fill({ 'Worth of 1 piece': '4', Why: 'Faded' });
  await expect(screen.dialog).toSay('-€420.00');
  await screen.send();
  await expect.poll(() => valueOf(store, item)).toEqual([70, 280]);

  await expect(screen.row('Write-offs, write-downs')).toSay('writeOff');
  await screen.button('Run the check').click();
  await expect(screen.page.getByRole('status')).toSay('Every figure agrees');
});

test('an auditor reads the audit log and month end, and changes nothing', async ({ open, store }) => {
  const supplier: Supplier = await store.supplier();
  const bill = await store.call<Bill>('POST', '/api/bills', {
    supplierId: supplier.id,
    number: 'D-1',
    date: await todayIn(store),
    charges: [{ description: 'Rent', amount: 1 }],
  });
  const screen = await open('/events', { as: await store.user('AUDITOR') });
  await expect(screen.row(supplier.name)).toAppear();
  await screen.link('Month end').click();
  expect(await screen.button('Run the check').isEnabled()).toBe(true);
  await screen.page.goto(`/bills/${bill.id}`);
  expect(await screen.button('Edit').isDisabled()).toBe(true);
});

test('a user attaches a picture, which then stands beside the item in its list and on the scan screen', async ({
  open,
  store,
}) => {
  const item = await newItem(store);
  const screen = await open(`/items/${item.id}`, await asUser(store));
  await screen.page
    .locator('[type="file"]')
    .setInputFiles({ name: 'front.png', mimeType: 'image/png', buffer: PICTURE });
  await expect(screen.link('front.png')).toAppear();

  await screen.page.goto(`/items?name=${codeOf(item)}`);
  await expect(screen.row(item.name).locator('img')).toAppear();
  await screen.page.goto('/scan');
  await onPhone(screen);
  await screen.scan(codeOf(item));
  await expect(line(screen, item.name).locator('img')).toAppear();
});
