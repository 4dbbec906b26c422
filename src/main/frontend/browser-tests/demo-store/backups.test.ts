import { readFile } from 'node:fs/promises';
import { gunzipSync } from 'node:zlib';
import { expect } from 'vitest';
import { test } from '../support/test';

test.for(['Download', 'Download a fresh backup'])('“%s” saves a whole backup', async (button, { open, store }) => {
  await expect.poll(() => store.call('GET', '/api/admin/backups')).not.toEqual([]);
  const screen = await open('/backups');
  const [download] = await Promise.all([screen.page.waitForEvent('download'), screen.button(button).first().click()]);
  expect(download.suggestedFilename()).toMatch(/^smart-supply-pro-.*\.ndjson\.gz$/);
  expect(gunzipSync(await readFile(await download.path())).toString()).toMatch(/Leaf rake.*\{"rows":\d+\}\n$/s);
  await expect(screen.alert).toBeGone();
});

test('an old backup is a warning on the dashboard, which leads to its cause', async ({ open }) => {
  const screen = await open('/account');
  const json = { keep: 7, lastGoodAt: '2025-05-01T03:00:00.000Z', overdue: true, failure: 'No space left on device' };
  await screen.page.route('**/api/admin/backups/status', (route) => route.fulfill({ json }));
  await screen.link('Dashboard').click();
  await expect(screen.alert).toSay('over two days old. It is from May 1, 2025');
  await screen.link('See the backups').click();
  await expect(screen.alert).toSay('No space left on device');
});
