import { PicoglotError } from '../errors.js';
import type { Command } from '../plugin.js';
import type { SiteOptions } from '../site/options.js';
import { toText } from '../values.js';

/** The flags of every command that loads a whole site. */
export const SITE_FLAGS = {
  '--base-url <url>': 'the public URL; a path in it puts the site under that path',
  '--content <dir>': 'the content folder',
  '--conventions <name>': 'how files are read: pico, common, hugo or jekyll',
};

export const siteOptions = (...[[dir], flags]: Parameters<Command['run']>): SiteOptions => ({
  dir,
  content: toText(flags.content),
  baseUrl: toText(flags.baseUrl),
  conventions: toText(flags.conventions),
});

export function wholeNumber(name: string, text: string, least: number, most: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new PicoglotError({
    code: 'usage',
    message: `${name} must be a number from ${least} to ${most}, but is "${text}".`,
  });
}
