import type { Browser, Page } from 'playwright-core';

export const DESKTOP = { width: 1280, height: 800 };
export const PHONE = { width: 390, height: 844 };

/** One tab for each locale. Tests share them, since a new one takes longer to warm up than most tests run. */
export class Tabs {
  /** What must not happen in any test. */
  readonly incidents: string[] = [];
  private readonly byLocale = new Map<string, Page>();

  constructor(
    private readonly browser: Browser,
    private readonly origin: string,
  ) {}

  /** The locale's tab, with nothing left of its last use. */
  async blank(locale: string): Promise<Page> {
    const page = this.byLocale.get(locale) ?? (await this.create(locale));
    await page.context().setOffline(false);
    await page.unrouteAll({ behavior: 'ignoreErrors' });
    // Leaving the console first keeps it from storing anything after the clearing.
    await page.goto('/favicon.svg');
    await page.evaluate(() => localStorage.clear());
    await page.context().clearCookies();
    await page.emulateMedia({ media: 'screen' });
    await page.setViewportSize(DESKTOP);
    return page;
  }

  private async create(locale: string): Promise<Page> {
    const context = await this.browser.newContext({
      baseURL: this.origin,
      locale,
      // West of the store, where a careless date would show as the day before.
      timezoneId: 'America/Los_Angeles',
      reducedMotion: 'reduce',
      permissions: ['clipboard-read', 'clipboard-write', 'camera'],
    });
    context.setDefaultTimeout(20_000);
    const page = await context.newPage();
    this.watch(page);
    this.byLocale.set(locale, page);
    return page;
  }

  private watch(page: Page) {
    page.on('pageerror', (error) => this.incidents.push(`Uncaught: ${error.message}`));
    page.on('dialog', (dialog) => {
      if (dialog.type() === 'beforeunload') {
        void dialog.accept();
        return;
      }
      this.incidents.push(`A script opened a dialog: ${dialog.message()}`);
      void dialog.dismiss();
    });
    page.on('console', (message) => {
      if (message.text().includes('Content Security Policy')) {
        this.incidents.push(message.text());
      }
    });
    page.on('request', (sent) => {
      if (new URL(sent.url()).origin !== this.origin && !sent.url().startsWith('data:')) {
        this.incidents.push(`Another host was asked: ${sent.url()}`);
      }
    });
  }
}
