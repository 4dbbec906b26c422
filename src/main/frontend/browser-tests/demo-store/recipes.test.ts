import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { expect, inject, onTestFinished } from 'vitest';
import type { Item } from '../../src/api/types';
import { unique } from '../support/Store';
import { test } from '../support/test';

const FRONTEND = resolve(import.meta.dirname, '../..');

/** Saves a recipe's program where it finds the console's packages. */
function programOf(recipe: string, name: string) {
  const folder = mkdtempSync(join(FRONTEND, 'node_modules', '.recipe-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const page = readFileSync(join(FRONTEND, '../../../docs/recipes', recipe), 'utf8');
  writeFileSync(join(folder, name), /```jsx?\r?\n(.*?)```/s.exec(page)?.[1] ?? '');
  return folder;
}

test('the recipe’s React form checks by the schema, and shows the server’s errors and warnings', async ({
  open,
  store,
}) => {
  const stored = await store.item();
  const folder = programOf('react-form.md', 'ItemForm.jsx');
  writeFileSync(
    join(folder, 'main.jsx'),
    `import { createRoot } from 'react-dom/client';
     import { ItemForm } from './ItemForm.jsx';
     createRoot(document.querySelector('main')).render(<ItemForm supplierId="${stored.supplierId ?? ''}" />);`,
  );
  await build({
    configFile: false,
    root: folder,
    logLevel: 'error',
    build: { rolldownOptions: { input: join(folder, 'main.jsx'), output: { entryFileNames: 'form.js' } } },
  });
  const screen = await open('/favicon.svg', { locale: 'de-DE' });
  await screen.page.route('/form.js', (route) => route.fulfill({ path: join(folder, 'dist/form.js') }));
  await screen.page.route('/form', (route) =>
    route.fulfill({
      contentType: 'text/html; charset=utf-8',
      body: '<main></main><script type="module" src="/form.js"></script>',
    }),
  );
  const posts: string[] = [];
  await screen.page.route('/api/inventory?*', (route) => {
    posts.push(route.request().url());
    return route.continue();
  });
  await screen.page.goto('/form');
  const main = screen.page.locator('main');
  async function save(values: Record<string, string>) {
    for (const [name, value] of Object.entries(values)) {
      await main.locator(`[name=${name}]`).fill(value);
    }
    await screen.button('Save').click();
  }

  await save({ sku: 'x'.repeat(65), quantity: '-1' });
  await expect(main).toSay('Menge muss mindestens 0');
  expect(await main.getByRole('alert').count()).toBe(4);
  expect(posts).toEqual([]);
  await save({ name: stored.name, sku: '', price: '19.99', quantity: '3' });
  await expect(main).toSay('existiert bereits');
  await save({ name: `${stored.name}.` });
  await screen.button('Save anyway').click();
  await expect(main).toSay('Saved as itm_');
});

interface Shop {
  publish: (products: object[], supplierId: string) => Promise<unknown>;
  order: (order: object) => Promise<unknown>;
  catchUp: (after: string | undefined, setStock: (id: string, available: number) => void) => Promise<string>;
}

test('the recipe’s shop stays in step through a token with scopes', async ({ store }) => {
  const field = await store.call<{ id: string }>('POST', '/api/fields', {
    on: 'ITEM',
    key: 'shopId',
    label: 'Shop id',
    type: 'TEXT',
    unique: true,
  });
  const { token } = await store.call<{ token: string }>('POST', '/api/tokens', {
    name: 'Shop',
    scopes: ['catalog', 'stock', 'events'],
  });
  const { connect } = (await import(join(programOf('shop.md', 'shop.mjs'), 'shop.mjs'))) as {
    connect: (origin: string, token: string) => Shop;
  };
  const shop = connect(inject('origin'), token);
  const [sku, number] = [unique('MUG'), unique('WEB')];
  const stock = new Map<string, number>();
  const setStock = (id: string, available: number) => void stock.set(id, available);

  try {
    await shop.publish([{ id: '81', sku, title: sku, cost: 2, price: 9 }], (await store.supplier()).id);
    const start = await shop.catchUp(undefined, setStock);
    expect([...stock]).toEqual([['81', 0]]);
    await store.call('POST', '/api/stock-movements', { movements: [{ sku, change: 10, reason: 'PURCHASE' }] });
    const order = { number, customer: 'Hotel Lindenhof', lines: [{ sku, quantity: 3 }] };
    await shop.order(order);
    await shop.order(order);
    await shop.catchUp(start, setStock);

    expect([...stock]).toEqual([['81', 7]]);
    expect(await store.call<Item[]>('GET', '/api/inventory?field.shopId=81')).toMatchObject([{ sku, reserved: 3 }]);
  } finally {
    await store.call('DELETE', `/api/fields/${field.id}?discardValues=true`);
  }
});
