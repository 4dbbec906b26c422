import type { Locator } from 'playwright-core';
import { expect } from 'vitest';

// playwright-core has no assertions of its own. Like Playwright's, these wait until they hold.

interface LocatorMatchers {
  toAppear: () => Promise<void>;
  toBeGone: () => Promise<void>;
  toSay: (text: string | RegExp) => Promise<void>;
  toBeMarked: (message: string) => Promise<void>;
}

declare module 'vitest' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merged into Vitest's own interface
  interface Matchers extends LocatorMatchers {}
}

async function eventually(locator: Locator, state: 'visible' | 'hidden' = 'visible') {
  try {
    await locator.first().waitFor({ state });
    return { pass: true, message: () => `${locator.toString()} is ${state}` };
  } catch {
    const screen = await locator.page().locator('body').innerText();
    return { pass: false, message: () => `${locator.toString()} is not ${state}. The screen says:\n${screen}` };
  }
}

expect.extend({
  toAppear: (locator: Locator) => eventually(locator),
  toBeGone: (locator: Locator) => eventually(locator, 'hidden'),
  toSay: (locator: Locator, text: string | RegExp) => eventually(locator.filter({ hasText: text })),
  /** The input is invalid for a screen reader too, and the message is part of its description. */
  async toBeMarked(input: Locator, message: string) {
    const page = input.page();
    const invalid = await eventually(input.and(page.locator('[aria-invalid="true"]')));
    const describedBy = (await input.getAttribute('aria-describedby')) ?? '';
    const descriptions = describedBy.split(' ').map((id) => `[id="${id}"]`);
    return invalid.pass ? eventually(page.locator(descriptions.join()).filter({ hasText: message })) : invalid;
  },
});
