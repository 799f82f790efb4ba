import { expect } from 'vitest';
import { eventually } from '../../support/site.js';

/** Opens the printed link, and then a screen. Anything that the page throws or loads from elsewhere fails the test. */
export async function visit(tab, { link, origin }, screen = '') {
  tab.on('pageerror', (error) => expect.soft(error.message).toBe(''));
  tab.on('request', (request) => expect.soft(request.url()).toContain(origin));
  await tab.goto(link);
  await tab.locator('.overview').waitFor();
  if (screen) await goTo(tab, screen);
  return tab;
}

export async function goTo(tab, screen) {
  await tab.evaluate((hash) => {
    document.querySelector('main').replaceChildren();
    location.hash = hash;
  }, `#/${screen}`);
  await tab.locator('main h1').waitFor();
}

/** Waits until the focus is in a field with this text, or on an element that shows it. */
export const focusOn = (tab, text) =>
  eventually(async () =>
    expect(await tab.evaluate(() => document.activeElement.value || document.activeElement.textContent)).toBe(
      text,
    ),
  );

export const press = (tab, name) => tab.getByRole('button', { name, exact: true }).last().click();

export const shows = (tab, selector, text) =>
  eventually(async () => expect((await tab.locator(selector).allTextContents()).join('|')).toContain(text));
