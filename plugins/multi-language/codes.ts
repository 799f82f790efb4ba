// Language codes: their spelling, and what CLDR knows of them.

const CODE = /^[a-z]{2,3}(?:[-_][a-z\d]{1,8}){0,4}$/i;
const FOLDER_CODE = /^[a-z]{2,3}(?:-[A-Z][a-z]{3})?(?:-(?:[A-Z]{2}|\d{3}))?$/;
const RIGHT_TO_LEFT = new Set(['Adlm', 'Arab', 'Hebr', 'Mand', 'Nkoo', 'Rohg', 'Samr', 'Syrc', 'Thaa']);

/** `pt_br` is `pt-BR`. Only the spelling changes: Intl would also swap `tl` for `fil`. */
export function toCode(written: string): string | undefined {
  if (!CODE.test(written)) return undefined;
  const [language, ...rest] = written.toLowerCase().split(/[-_]/);
  const cased = rest.map((part) =>
    part.length === 2
      ? part.toUpperCase()
      : /^[a-z]{4}$/.test(part)
        ? part.charAt(0).toUpperCase() + part.slice(1)
        : part,
  );
  return [language, ...cased].join('-');
}

/** With the likely script and region filled in. */
export function maximize(code: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(code).maximize();
  } catch {
    return undefined;
  }
}

function nameIn(locale: string, code: string): string | undefined {
  try {
    return new Intl.DisplayNames([locale, 'en'], { type: 'language', fallback: 'none' }).of(code);
  } catch {
    return undefined;
  }
}

export const englishName = (code: string): string | undefined => nameIn('en', code);

/** As a switcher shows it: `Français`. */
export const nativeName = (code: string): string =>
  (nameIn(code, code) ?? code).replace(/^\p{Script=Latin}|^\p{Script=Cyrillic}/u, (first) =>
    first.toUpperCase(),
  );

export const directionOf = (code: string): 'ltr' | 'rtl' =>
  RIGHT_TO_LEFT.has(maximize(code)?.script ?? '') ? 'rtl' : 'ltr';

/** Whether a folder is named like a language. `faq`, `js` and `art` are not. */
export function isLanguageName(name: string): boolean {
  const code = toCode(name);
  if (!code || !FOLDER_CODE.test(code) || !englishName(code)) return false;
  const [language = ''] = code.split('-');
  // Thousands of languages have three letters, so only those with locale data count.
  return language.length === 2 || Intl.DateTimeFormat.supportedLocalesOf(language)[0] === language;
}
