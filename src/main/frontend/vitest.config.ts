import { defineConfig } from 'vitest/config';

/** Each store is one run of the packaged jar, shared by the files in its folder. */
const inBrowser = (store: string) => ({
  test: {
    name: store,
    include: [`browser-tests/${store}/*.test.ts`],
    globalSetup: 'browser-tests/support/service.ts',
    setupFiles: 'browser-tests/support/matchers.ts',
    fileParallelism: false,
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000 }, requireAssertions: true },
  },
});

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'unit', include: ['src/**/*.test.ts'] } },
      inBrowser('empty-store'),
      inBrowser('first-hour'),
      inBrowser('demo-store'),
    ],
  },
});
