import { randomUUID } from 'node:crypto';
import type { APIRequestContext } from 'playwright-core';
import type { Item, Order, Role, Supplier, User } from '../../src/api/types';
import type { Login } from './logins';

let lastMark = 0;

/**
 * A name that no other record has. Its mark is all consonants, so that no test takes a part of it for a number or a
 * word that it looks for, and it rises, so that names sort alike in every run.
 */
export function unique(name: string) {
  lastMark = Math.max(lastMark + 1, Date.now());
  const mark = String(lastMark).replace(/\d/g, (digit) => 'bcdfhjqvxz'.charAt(Number(digit)));
  return `${name} ${mark.slice(-8)}`;
}

/** An administrator at another desk, who sets the scene through the API and looks at what was stored. */
export class Store {
  constructor(private readonly client: APIRequestContext) {}

  async call<Answer>(method: string, path: string, data?: object): Promise<Answer> {
    const response = await this.client.fetch(path, { method, data, failOnStatusCode: true });
    return (response.status() === 204 ? undefined : await response.json()) as Answer;
  }

  supplier(fields: Partial<Supplier> = {}) {
    return this.call<Supplier>('POST', '/api/suppliers', { name: unique('Supplier'), ...fields });
  }

  async item(fields: Partial<Item> = {}) {
    const supplierId = fields.supplierId ?? (await this.supplier()).id;
    return this.call<Item>('POST', '/api/inventory', {
      name: unique('Item'),
      price: 2.5,
      quantity: 10,
      supplierId,
      ...fields,
    });
  }

  async placedOrder(item: Item, quantity: number) {
    const order = { supplierId: item.supplierId, lines: [{ itemId: item.id, quantity }] };
    const draft = await this.call<Order>('POST', '/api/purchase-orders', order);
    return this.call<Order>('POST', `/api/purchase-orders/${draft.id}/place`);
  }

  async user(role: Role): Promise<User & Login> {
    const login = { email: `${randomUUID().slice(0, 8)}@example.com`, password: randomUUID() };
    return { ...(await this.call<User>('POST', '/api/users', { ...login, fullName: role, role })), ...login };
  }

  current(item: Item) {
    return this.call<Item>('GET', `/api/inventory/${item.id}`);
  }
}
