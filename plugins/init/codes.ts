import { PicoglotError } from 'picoglot';

const ENGLISH_NAMES = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

/** `pt_br` is `pt-BR`. Nothing for a name that is no language's code. */
export function toCode(written: string): string | undefined {
  try {
    const [first = '', ...rest] = written.toLowerCase().split(/[-_]/);
    // Intl would swap `tl` for `fil`, which no file of the site is named after.
    const { baseName } = new Intl.Locale(['en', ...rest].join('-'));
    return /^[a-z]{2,3}$/.test(first) && ENGLISH_NAMES.of(first) ? first + baseName.slice(2) : undefined;
  } catch {
    return undefined;
  }
}

/** The value of `--languages`. */
export function parseCodes(list: string): string[] {
  const names = list.replace(/^[\s,]+|[\s,]+$/g, '').split(/[\s,]+/);
  const codes = names.map((written) => {
    const code = toCode(written);
    if (code) return code;
    throw new PicoglotError({
      code: 'language-unknown',
      message: `"${written}" is not a language code.`,
      hint: 'Give codes with commas between them: --languages en,de,pt-BR',
    });
  });
  return [...new Set(codes)];
}
