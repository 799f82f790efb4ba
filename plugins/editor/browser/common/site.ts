import type { Language, SiteFacts } from '../protocol.js';
import { call } from './api.js';

export let site: SiteFacts;

export async function loadSite(): Promise<void> {
  site = await call('site', {});
}

const known = (code: string): Language | undefined => site.languages.find((each) => each.code === code);

export const nameOf = (code: string): string => known(code)?.name ?? code;

/** The attributes of text in a language. */
export const writtenIn = (code: string) => ({ lang: code, dir: known(code)?.direction ?? 'auto' });
