import { chromium } from 'playwright-core';
import { afterAll, onTestFinished } from 'vitest';
import { findProgram, testWith } from './programs.js';

export const CHROMIUM = process.env.CHROMIUM ?? findProgram('chromium', 'chromium-browser', 'google-chrome');

/** Call once per test file. `newPage` takes the options of Playwright's `newContext`. */
export function useBrowser() {
  let browser;
  afterAll(async () => (await browser)?.close());
  return {
    test: testWith({ Chromium: CHROMIUM }),
    async newPage(options) {
      browser ??= chromium.launch({ executablePath: CHROMIUM, args: ['--disable-gpu', '--disable-quic'] });
      const context = await (await browser).newContext(options);
      onTestFinished(() => context.close());
      return context.newPage();
    },
  };
}
