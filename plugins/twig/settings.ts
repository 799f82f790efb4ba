import { isRecord, memoize, toSwitch, toText, type Site, type Theme } from 'picoglot';
import * as z from 'zod';

export const EXTENSIONS = ['.twig', '.html'];
export const STRATEGIES = ['html', 'js', 'css', 'url', 'html_attr'] as const;
export type Strategy = (typeof STRATEGIES)[number];

const CURRENT_API_VERSION = 3;

export const settingsSchema = z.object({
  twig_config: z.record(z.string(), z.unknown(), 'must be a map of settings').optional(),
});
export type Settings = z.infer<typeof settingsSchema>;

export const isTwigTheme = ({ index }: Theme): boolean =>
  EXTENSIONS.some((extension) => index.endsWith(extension));

/** A theme for another engine was never written for an old Pico, even if it has a Twig template. */
export const apiVersionOf = memoize((theme: Theme): number =>
  isTwigTheme(theme) ? Number(toText(theme.manifest.api_version)) || 0 : CURRENT_API_VERSION,
);

/** Any value that is not clearly "off" escapes, so that a typing error opens no hole. */
export const strategyOf = (value: unknown): Strategy | false =>
  toSwitch(value) === false ? false : (STRATEGIES.find((name) => name === value) ?? 'html');

const BY_EXTENSION = new Map<string | undefined, Strategy | false>([
  ['js', 'js'],
  ['css', 'css'],
  ['txt', false],
]);

/** What `autoescape: name` makes of a template: `menu.js.twig` is escaped for JavaScript. */
export const strategyForFile = (file: string): Strategy | false =>
  BY_EXTENSION.get(/\.(\w+)$/.exec(file.replace(/\.twig$/, ''))?.[1]) ?? 'html';

export interface TwigOptions {
  autoescape: Strategy | 'name' | false;
  strict: boolean;
  debug: boolean;
}

/** The site's `twig_config` lies above the theme's. Only the site can have an old theme escaped. */
export function optionsOf({ config, theme }: Site): TwigOptions {
  const ofSite = config.twig_config ?? {};
  const ofTheme = isRecord(theme.manifest.twig_config) ? theme.manifest.twig_config : {};
  const isCurrent = apiVersionOf(theme) >= CURRENT_API_VERSION;
  const autoescape = ofSite.autoescape ?? (isCurrent && ofTheme.autoescape);
  return {
    autoescape: autoescape === 'name' || autoescape === 'filename' ? 'name' : strategyOf(autoescape),
    strict: toSwitch(ofSite.strict_variables ?? ofTheme.strict_variables) ?? false,
    debug: toSwitch(ofSite.debug) ?? config.debug,
  };
}
