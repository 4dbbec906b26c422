import type { Item, Location, Page, StockRow } from '../../src/api/types';
import type { Login } from './logins';
import type { Screen } from './Screen';
import { type Store, unique } from './Store';
import { PHONE } from './Tabs';

let worker: Promise<Login> | undefined;
export const asUser = async (store: Store) => ({ as: await (worker ??= store.user('USER')) });
export const codeOf = ({ sku }: Item) => sku ?? '';
export const newItem = (store: Store, fields: Partial<Item> = {}) => store.item({ sku: unique('K'), ...fields });
export const shelf = (store: Store, fields: Partial<Location> = {}) =>
  store.call<Location>('POST', '/api/locations', { name: unique('Shelf'), code: unique('R'), ...fields });
export const signal = ({ page }: Screen, tone?: string) =>
  page.locator(`.scan-signal${tone ? `[data-tone="${tone}"]` : ''}`);
export const line = ({ page }: Screen, text: string) => page.getByRole('listitem').filter({ hasText: text });
export const quantities = async (store: Store, items: Item[]) =>
  (await Promise.all(items.map((item) => store.current(item)))).map(({ quantity }) => quantity);
export const placesOf = async (store: Store, item: Item) =>
  (await store.call<Page<StockRow>>('GET', `/api/stock?itemId=${item.id}`)).content;
export const receive = (store: Store, item: Item, fields: object) =>
  store.call('POST', '/api/stock-movements', { movements: [{ itemId: item.id, reason: 'PURCHASE', ...fields }] });

/** On a phone, and with the way to ask how often it has been tapped. */
export async function onPhone(screen: Screen) {
  await screen.page.setViewportSize(PHONE);
  await screen.settled();
  const taps = await screen.page.evaluateHandle(() => {
    const seen: Event[] = [];
    addEventListener('pointerdown', (event) => seen.push(event), true);
    return seen;
  });
  return () => taps.evaluate((seen) => seen.length);
}
