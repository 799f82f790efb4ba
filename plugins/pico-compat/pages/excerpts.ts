// `page.content` and `page.excerpt` on every page of a list: built into Pico 0.x, and two plugins since.
import { Html, currentRequest, toSwitch, type Config, type LoadContext, type Page } from 'picoglot';
import { hasFirstExample } from '../installation.js';

const SWITCHES = ['PicoExcerpt.enabled', 'PicoParsePagesContent.enabled'] as const;
const DEFAULT_WORDS = 50;

/** The example plugin of Pico 0.x is the surest sign of a site that counts on them. */
export function settleExcerpts(config: Config, ctx: LoadContext): void {
  if (hasFirstExample(ctx)) config[SWITCHES[0]] ??= true;
}

function excerptOf(html: string, length: number): Html {
  const words = html
    .replace(/<[^<>]*>/g, '')
    .trim()
    .split(' ');
  return new Html(words.slice(0, length).join(' ') + (words.length > length ? '&hellip;' : ''));
}

/** Getters, as the HTML depends on the request, and most pages are never shown in full. */
export function addExcerpt(page: Page, config: Readonly<Config>): void {
  if (!SWITCHES.some((key) => toSwitch(config[key]))) return;
  const length = Number(config.excerpt_length) || DEFAULT_WORDS;
  const content = (): string => {
    const ctx = currentRequest();
    return (ctx?.page?.id === page.id ? ctx.html : undefined) ?? ctx?.content(page) ?? '';
  };
  const define = (name: string, get: () => unknown): void => {
    if (Object.hasOwn(page, name)) return;
    // The setter lets a later plugin put its own in place.
    const set = (value: unknown): void =>
      void Object.defineProperty(page, name, { value, enumerable: true, writable: true });
    Object.defineProperty(page, name, { get, set, configurable: true });
  };
  define('content', content);
  define('excerpt', () => excerptOf(content(), length));
}
