import { expect } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { STORE, formFiles, serveForm } from './support.js';

const { test, newPage } = useBrowser();

test('a visitor without JavaScript sees no trap, mends a refusal and is thanked', async () => {
  const site = await serveForm(formFiles(STORE));
  const page = await newPage({ javaScriptEnabled: false });
  await page.goto(`${site.origin}/fr/contact`);
  expect([
    await page.locator('[name=_homepage]').count(),
    await page.locator('[name=_homepage]').isVisible(),
  ]).toEqual([1, false]);

  await page.getByLabel('email').fill('zoe@example');
  await page.getByLabel('<Message>').fill('\nكعكة');
  await page.getByLabel('bread').selectOption('Seigle');
  await page.getByRole('button').click();
  expect(await page.getByRole('alert').textContent()).toContain('pas été envoyé');
  expect(await page.getByLabel('<Message>').inputValue()).toBe('\nكعكة');

  await page.getByLabel('email').fill('zoe@example.org');
  await page.getByRole('button').click();
  expect(await page.getByRole('status').textContent()).toContain('Merci');
  expect(site.stored()).toMatchObject([
    { email: 'zoe@example.org', bread: 'Rye', message: 'كعكة', news: false },
  ]);
});
