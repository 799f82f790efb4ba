import { createRequire } from 'node:module';
import type * as Matcher from '@formatjs/intl-localematcher';
import acceptLanguage from 'accept-language-parser';
import { maximize, toCode } from './codes.js';

/** Browsers send a handful. */
const MOST_RANGES = 32;

/** Its tables take long to load, and only a site with two variants of one language needs them. */
const matcher = (): typeof Matcher =>
  createRequire(import.meta.url)('@formatjs/intl-localematcher') as typeof Matcher;

interface Range {
  /** A code, or `*`. */
  code: string;
  weight: number;
}

function parseRanges(header: string): Range[] {
  const items = header.split(',', MOST_RANGES).map((item) => item.replace(/\s/g, '').toLowerCase());
  // One at a time and without spaces, as the parser misreads both `de; q=0.1` and codes of more than three parts.
  const ranges = items.flatMap((item) => {
    const [, written = '', parameter = ''] = /^([^;]*)(;q=[\d.]{1,8})?/.exec(item) ?? [];
    const code = written === '*' ? '*' : toCode(written);
    const weight = acceptLanguage.parse(`*${parameter}`)[0]?.quality ?? NaN;
    return code && weight >= 0 ? [{ code, weight: Math.min(weight, 1) }] : [];
  });
  return ranges.sort((a, b) => b.weight - a.weight);
}

/** `no`, `nb` and `nn` read one another. */
const languageOf = (locale: Intl.Locale | undefined): string | undefined =>
  locale?.language === 'no' ? 'nb' : locale?.language;

function closest(wanted: string, codes: readonly string[], anyScript: boolean): string | undefined {
  if (codes.includes(wanted)) return wanted;
  const target = maximize(wanted);
  if (!target) return undefined;
  const related = codes.filter((code) => {
    const locale = maximize(code);
    return languageOf(locale) === languageOf(target) && (anyScript || locale?.script === target.script);
  });
  // Sorted, so that the order of the config never decides between variants.
  const [first, second] = related.sort();
  if (!first || !second) return first;
  return (
    related.find((code) => maximize(code)?.region === target.region) ??
    toCode(matcher().match([target.baseName], related, first))
  );
}

/** The best of `codes` for an Accept-Language header. `codes` starts with the one for readers whom none suits. */
export function negotiate(header: string, codes: readonly string[]): string | undefined {
  const ranges = parseRanges(header);
  const covers = (range: string, code: string): boolean => code === range || code.startsWith(`${range}-`);
  // The most specific range decides, so `en;q=0, en-GB` still takes British English.
  const rangeFor = (code: string): Range | undefined =>
    ranges.filter((range) => covers(range.code, code)).sort((a, b) => b.code.length - a.code.length)[0];
  const allowed = codes.filter((code) => rangeFor(code)?.weight !== 0);

  for (const anyScript of [false, true]) {
    for (const { code, weight } of ranges) {
      if (weight === 0) break;
      const found =
        code === '*' ? allowed.find((each) => !rangeFor(each)) : closest(code, allowed, anyScript);
      if (found && allowed.includes(found)) return found;
    }
  }
  return allowed[0] ?? codes[0];
}
