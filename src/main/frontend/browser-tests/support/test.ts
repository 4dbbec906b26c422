import { type APIRequestContext, chromium, request } from 'playwright-core';
import { expect, inject, test as base } from 'vitest';
import { findChromium } from '../../scripts/findChromium.js';
import { CAMERA_FILE } from './camera';
import { ADMIN, type Login } from './logins';
import { Screen } from './Screen';
import { Store } from './Store';
import { Tabs } from './Tabs';

interface Visit {
  /** The administrator if absent, nobody if null. */
  as?: Login | null;
  locale?: string;
}

interface Fixtures {
  tabs: Tabs;
  admin: APIRequestContext;
  store: Store;
  open: (path: string, visit?: Visit) => Promise<Screen>;
}

const baseURL = inject('origin');

/* eslint-disable no-empty-pattern -- Vitest reads a fixture's dependencies from its first parameter */
export const test = base.extend<Fixtures>({
  tabs: [
    async ({}, use) => {
      const browser = await chromium.launch({
        executablePath: findChromium(),
        args: [
          '--disable-gpu',
          '--disable-quic',
          '--use-fake-device-for-media-stream',
          `--use-file-for-fake-video-capture=${CAMERA_FILE}`,
        ],
      });
      await use(new Tabs(browser, baseURL));
      await browser.close();
    },
    { scope: 'worker' },
  ],

  admin: [
    async ({}, use) => {
      const client = await request.newContext({ baseURL });
      await client.post('/api/auth/login', { data: ADMIN, failOnStatusCode: true });
      await use(client);
      await client.dispose();
    },
    { scope: 'worker' },
  ],

  store: ({ admin }, use) => use(new Store(admin)),

  open: async ({ tabs, admin }, use) => {
    await use(async (path, { as: login, locale = 'en-US' } = {}) => {
      const page = await tabs.blank(locale);
      if (login) {
        const data = { email: login.email, password: login.password };
        await page.request.post('/api/auth/login', { data, failOnStatusCode: true });
      } else if (login === undefined) {
        await page.context().addCookies((await admin.storageState()).cookies);
      }
      await page.goto(path);
      return new Screen(page);
    });
    expect(tabs.incidents.splice(0)).toEqual([]);
  },
});
