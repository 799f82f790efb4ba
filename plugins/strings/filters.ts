import { PicoglotError, isRecord, toText, type Html, type RequestContext, type Site } from 'picoglot';
import type { Catalogue, Entry } from './catalogue.js';
import { placeOf } from './check.js';
import { currentCode } from './languages.js';
import { fill, toOutput } from './pieces.js';
import { positionsOf, sprintf } from './sprintf.js';

type Named = Readonly<Record<string, unknown>>;

/** The catalogue of each snapshot, which the public API keeps out of sight. */
export const catalogues = new WeakMap<Site, Catalogue>();

export function toCount(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

function lookUp(key: string, ctx: RequestContext, count?: number): Entry | undefined {
  const entry = catalogues.get(ctx.site)?.find(currentCode(ctx), key, count);
  if (!entry && key) {
    const hint = `Add it to the theme's lang/en.yaml, or to a file in ${ctx.site.config.language_dir}.`;
    ctx.report({
      code: 'string-unknown',
      message: `There is no string "${key}", so the key is shown.`,
      hint,
    });
  }
  return entry;
}

export function translate(key: unknown, ctx: RequestContext, ...args: unknown[]): string | Html {
  const entry = lookUp(toText(key), ctx);
  const format = entry?.text ?? toText(key);
  // Without any arguments, the theme may be about to fill the string itself.
  if (entry && args.length > 0 && positionsOf(format).some((position) => position > args.length)) {
    const message = `"${entry.key}" has more placeholders than the template gives values (${args.length}).`;
    ctx.report({ code: 'string-placeholders', message, ...placeOf(entry) });
  }
  try {
    return toOutput(sprintf(format, args), ctx);
  } catch (error) {
    if (!entry || !(error instanceof PicoglotError)) throw error;
    throw new PicoglotError({
      code: error.code,
      message: error.message,
      hint: error.hint,
      ...placeOf(entry),
    });
  }
}

export function lang(key: unknown, ctx: RequestContext, value?: unknown, others?: unknown): string | Html {
  const named = isRecord(value) ? { ...value, ...(others as Named) } : (others as Named);
  const single = value === undefined || isRecord(value) ? named.count : value;
  const text = lookUp(toText(key), ctx, toCount(named.count ?? single))?.text ?? toText(key);
  return toOutput(fill(text, single, named), ctx);
}

export function langByNumber(number: unknown, ctx: RequestContext, ...args: unknown[]): string | Html {
  const [zero, one, multi, named] = args;
  const count = toCount(number) ?? 0;
  return lang((count === 0 ? zero : count === 1 ? one : multi) ?? multi, ctx, number ?? 0, named);
}
