import { PicoglotError, memoize, type RequestContext, type Site, type View } from 'picoglot';
import { findNodes, flatten } from './flatten.js';
import { siteCode } from './page-header.js';
import { located, type Place } from './place.js';

/** The settings that hold nodes, and the settings in each language that was asked for. */
const stateOf = memoize((_: Site) => ({
  keys: [] as string[],
  byCode: new Map<string, Record<string, unknown>>(),
}));

async function placeOf(site: Site, key: string): Promise<Place> {
  const file = site.theme.files.get('pico-theme.yml');
  if (file && site.theme.manifest[key] === site.config.theme_config[key]) {
    const document = await site.readData(file);
    return { file: file.label, lineOf: (path) => document?.lineOf(path.slice(1)) };
  }
  return { file: site.placeOf('theme_config').file, lineOf: (path) => site.placeOf(...path).line };
}

export async function findThemeNodes(site: Site): Promise<void> {
  for (const [key, value] of Object.entries(site.config.theme_config)) {
    if (typeof value !== 'object' || !JSON.stringify(value).includes('"translations"')) continue;
    try {
      const nodes = located(await placeOf(site, key), () => findNodes(value, ['theme_config', key]));
      if (nodes.length > 0) stateOf(site).keys.push(key);
    } catch (error) {
      if (!(error instanceof PicoglotError)) throw error;
      site.report(error);
    }
  }
}

export function translateThemeSettings({ variables }: View, ctx: RequestContext): void {
  const { site } = ctx;
  const { keys, byCode } = stateOf(site);
  if (keys.length === 0) return;
  const code = site.has('MultiLanguage')
    ? site.api('MultiLanguage').current(ctx).code
    : siteCode(site.config);
  let settings = byCode.get(code);
  if (!settings) {
    const written = site.config.theme_config;
    const translated = keys.map((key) => [key, flatten(written[key], code, ['theme_config', key])] as const);
    byCode.set(code, (settings = { ...written, ...Object.fromEntries(translated) }));
  }
  variables.config = { ...(variables.config as object), theme_config: settings };
}
