import type { Page, RequestContext } from 'picoglot';
import { isInstallation } from '../installation.js';

const TITLE = 'Error 404';

/** Gives the built-in 404 page, which has no file, the headers that a Pico theme prints for it. */
export function asPicosErrorPage(page: Page, { site }: RequestContext): Page | undefined {
  if (!page.isErrorPage || page.file || !isInstallation(site)) return undefined;
  return site.createPage({
    ...page,
    meta: { ...page.meta, title: TITLE, robots: 'noindex,nofollow' },
    raw_content: page.raw_content.replace(/^# .*/, `# ${TITLE}`),
  });
}
