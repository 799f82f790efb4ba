import { LRUCache } from 'lru-cache';

const SCRIPTS: Record<string, string> = { latin: 'Latn', cyrillic: 'Cyrl', devanagari: 'Deva' };

function convert(name: string): string {
  const [, tag = '', modifier = ''] = /^([\w-]*)[^@]*(?:@(\w+))?/.exec(name.trim()) ?? [];
  try {
    const script = Object.hasOwn(SCRIPTS, modifier) ? SCRIPTS[modifier] : undefined;
    const locale = new Intl.Locale(tag.replaceAll('_', '-'), { script }).toString();
    // For a locale that it lacks, Intl falls back to the machine's, and replicas would differ.
    return Intl.DateTimeFormat.supportedLocalesOf(locale)[0] ?? '';
  } catch {
    return '';
  }
}

const converted = new LRUCache<string, string>({ max: 500, memoMethod: convert });

/** A BCP 47 tag that Intl has data for, from such a tag or a POSIX name such as `fr_FR.UTF-8`. */
export const toLocale = (name: string | undefined): string | undefined =>
  (name && converted.memo(name)) || undefined;
