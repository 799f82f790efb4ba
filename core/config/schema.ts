import * as z from 'zod';
import { zoneNamed } from '../dates/zone.js';
import { toSwitch } from '../values.js';
import { BASE_URL_RULE, isBaseUrl } from './base-url.js';
import { CONVENTION_NAMES } from './conventions.js';

const text = z.preprocess(
  (value) => (typeof value === 'number' ? String(value) : value),
  z.string('must be text'),
);
const flag = z.preprocess((value) => toSwitch(value) ?? value, z.boolean('must be true or false'));
const positive = z.number('must be a number').positive('must be above 0');
const lowerCase = text.transform((value) => value.toLowerCase());
const listOf = (item: z.ZodType<string>, what: string) =>
  z
    .preprocess(
      (value) => (typeof value === 'string' ? [value] : value),
      z.array(item, `must be a list of ${what}`),
    )
    .default([]);

/** Pico's keys with Pico's defaults, then ours. */
export const coreSchema = z.object({
  site_title: text.default('Pico'),
  base_url: text.refine(isBaseUrl, BASE_URL_RULE).optional(),
  rewrite_url: flag.default(true),
  debug: flag.default(false),
  timezone: text
    .refine((name) => zoneNamed(name).isValid, 'must be a zone such as Europe/Paris')
    .default('UTC'),
  locale: text.optional(),
  theme: text.default('default'),
  theme_config: z.record(z.string(), z.unknown(), 'must be a map of settings').default({}),
  date_format: text.default('%D %T'),
  pages_order: lowerCase.pipe(z.enum(['asc', 'desc'], 'must be asc or desc')).default('asc'),
  pages_order_by: lowerCase.default('alpha'),
  pages_order_by_meta: text.default('author'),
  content_dir: text.optional(),
  content_ext: text.transform((ext) => (ext.startsWith('.') ? ext : `.${ext}`)).default('.md'),
  content_config: z
    .looseObject(
      {
        extra: flag.default(true),
        breaks: flag.default(false),
        escape: flag.default(false),
        auto_urls: flag.default(true),
      },
      'must be a map of settings',
    )
    .prefault({}),
  assets_dir: text.default('assets/'),
  assets_url: text.optional(),
  themes_url: text.optional(),
  plugins_url: text.optional(),

  trailing_slash: flag.default(false),
  trust_proxy: flag.default(false),
  plugins: z.array(text, 'must be a list of package names').default([]),
  cache_size: positive.default(64),
  cache_control: text.refine((value) => /^[ -~]+$/.test(value), 'must be one line of ASCII').optional(),
  hook_timeout: positive.max(3600, 'must be at most 3600').default(10),
  access_log: flag.default(true),
  poll: positive.optional(),
  conventions: lowerCase
    .pipe(z.enum(CONVENTION_NAMES, 'must be pico, common, hugo or jekyll'))
    .default('pico'),
  allowed_hosts: listOf(lowerCase, 'host names'),
  content_exclude: listOf(text, 'paths, such as [README.md, vendor]'),
  form_limit: positive.max(1024, 'must be at most 1024').default(1),
});
