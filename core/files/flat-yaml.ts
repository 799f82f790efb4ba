// Most headers are a few `key: value` lines, which need no parser. This reads them in a fifth of the time.

/** Printable, and no white space that YAML and JavaScript might see differently. */
const ODD = /[^\n -~\u00a1-\u2027\u202a-\ud7ff\ue000-\ufefe\uff00-\ufffd]/;
const LINE = /([A-Za-z][\w-]{0,80}): +([^\n]*)\n*/y;
const QUOTED = /^(?:"[^"\\]*"|'[^']*')$/;
/** It starts with no indicator, and holds nothing that ends a plain value. */
const PLAIN = /^[^\s!-'*,\-:>-@[\]`{-}](?:[^:#]|:(?=\S))*(?<!\s)$/;
const LIST_ITEM = /^[^\s!-'*,\-:>-@[\]`{-}][^:#[\]{}]*(?<!\s)$/;

/** `resolve` gives a plain value its type. Nothing for any text that is not that simple, valid or not. */
export function readFlatYaml(
  text: string,
  resolve: (plain: string, key?: string) => unknown,
): Record<string, unknown> | undefined {
  if (text.length > 4000 || ODD.test(text)) return undefined;
  const map: Record<string, unknown> = {};
  LINE.lastIndex = text.startsWith('\n') ? 1 : 0;
  do {
    const [, key = '', value = ''] = LINE.exec(text) ?? [];
    if (key in map) return undefined;
    if (PLAIN.test(value)) map[key] = resolve(value, key);
    else if (QUOTED.test(value)) map[key] = value.slice(1, -1);
    else {
      const items = value.startsWith('[') && value.endsWith(']') ? value.slice(1, -1).split(/, ?/) : [''];
      if (!items.every((item) => LIST_ITEM.test(item))) return undefined;
      map[key] = items.map((item) => resolve(item));
    }
  } while (LINE.lastIndex < text.length);
  return map;
}
