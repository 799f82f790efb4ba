// Which languages stand in for which. All codes are in lower case here, so that any spelling matches.

export const foldCode = (code: string): string => code.toLowerCase().replaceAll('_', '-');

function scriptOf(code: string): string | undefined {
  try {
    return new Intl.Locale(code).maximize().script?.toLowerCase();
  } catch {
    return undefined;
  }
}

/** A language and its wider forms: `zh-tw`, `zh-hant`, `zh`. */
export function lineageOf(code: string): string[] {
  const parts = foldCode(code).split('-');
  const [base = ''] = parts;
  if (parts.length === 1) return [base];
  const narrower = parts.slice(1).map((_, dropped) => parts.slice(0, parts.length - dropped).join('-'));
  const script = scriptOf(parts.join('-'));
  return [...new Set([...narrower, ...(script ? [`${base}-${script}`] : []), base])];
}

const pluralRules = new Map<string, Intl.PluralRules | undefined>();

/** CLDR's name for the form that a number takes: `one`, `few`, … */
export function pluralForm(code: string, count: number): string {
  if (!pluralRules.has(code)) {
    try {
      pluralRules.set(code, new Intl.PluralRules([code, 'en']));
    } catch {
      pluralRules.set(code, undefined);
    }
  }
  return pluralRules.get(code)?.select(count) ?? 'other';
}
