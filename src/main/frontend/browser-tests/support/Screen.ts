import type { Locator, Page } from 'playwright-core';
import type { Login } from './logins';

/** The console as a user finds their way in it: by roles, labels and visible text. */
export class Screen {
  constructor(readonly page: Page) {}

  get dialog() {
    return this.page.getByRole('dialog');
  }

  /** Alerts and notifications. */
  get alert() {
    return this.page.getByRole('alert');
  }

  get title() {
    return this.page.getByRole('heading', { level: 1 });
  }

  /** The address without its origin. */
  get address() {
    const { pathname, search } = new URL(this.page.url());
    return pathname + decodeURIComponent(search);
  }

  button(name: string, within: Page | Locator = this.page) {
    return within.getByRole('button', { name, exact: true });
  }

  link(name: string) {
    return this.page.getByRole('link', { name, exact: true });
  }

  field(label: string, within: Page | Locator = this.page) {
    const inputs = this.page.locator('input, select, textarea');
    return within.getByLabel(new RegExp(`^${label}( \\*)?$`)).and(inputs);
  }

  row(text: string | RegExp) {
    return this.page.getByRole('row').filter({ hasText: text });
  }

  /** The value under a headline figure's or a fact's label. */
  figure(label: string) {
    return this.page.locator(`dt:text-is("${label}") + dd`);
  }

  async fill(fields: Record<string, string>, within: Page | Locator = this.dialog) {
    for (const [label, text] of Object.entries(fields)) {
      await this.field(label, within).fill(text);
    }
  }

  async choose(label: string, option: string) {
    await this.field(label, this.dialog).fill(option);
    await this.page.getByRole('option', { name: option }).click();
  }

  /** Opens a dialog, fills it in and sends it. */
  async submit(opener: string, fields: Record<string, string> = {}) {
    await this.button(opener).click();
    await this.fill(fields);
    await this.send();
  }

  send() {
    return this.dialog.locator('[type="submit"]').click();
  }

  async logIn({ email, password }: Login) {
    await this.fill({ Email: email, Password: password }, this.page);
    await this.page.keyboard.press('Enter');
  }

  /** A scanner does not wait for the page, so its keys carry times 5 ms apart however slowly they are handled. */
  async scan(code: string) {
    const keyboard = await this.page.context().newCDPSession(this.page);
    const start = Date.now();
    for (const [index, character] of Array.from(`${code}\r`).entries()) {
      const separator = character === '\u001d';
      const key = {
        key: character === '\r' ? 'Enter' : separator ? ']' : character,
        modifiers: separator ? 2 : 0,
        windowsVirtualKeyCode: /[\w \r]/.test(character) ? character.toUpperCase().charCodeAt(0) : 0,
        timestamp: (start + 5 * index) / 1000,
      };
      await keyboard.send('Input.dispatchKeyEvent', { type: 'keyDown', text: separator ? '' : character, ...key });
      await keyboard.send('Input.dispatchKeyEvent', { type: 'keyUp', ...key });
    }
    await keyboard.detach();
  }

  chooseFile(name: string, content: string) {
    return this.page
      .locator('[type="file"]')
      .setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(content) });
  }

  /** Waits until every request is answered and drawn. */
  async settled() {
    await this.title.waitFor();
    await this.page.locator('[aria-busy="true"]').first().waitFor({ state: 'detached' });
  }
}
