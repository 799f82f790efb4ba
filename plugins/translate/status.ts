import type { Site } from 'picoglot';
import { pageRows } from './pages.js';
import type { Status } from './states.js';
import { stringRows } from './strings.js';
import { valueRows } from './values.js';

/** `site` must hold its drafts. */
export async function statusOf(site: Site): Promise<Status> {
  return { pages: pageRows(site), strings: stringRows(site), values: await valueRows(site) };
}
