import type { Provider } from '../contract.js';
import { betweenPlaceholders, escapeXml } from '../masking.js';
import { failure } from './errors.js';
import { dig, endpoint, keyFrom, postJson, type Verdict } from './http.js';

/** Servers of every age know their models by these names, and only newer ones as zh-Hant or pt-BR. */
function codeOf(code: string): string {
  const locale = new Intl.Locale(code);
  if (locale.language === 'zh') return locale.maximize().script === 'Hant' ? 'zt' : 'zh';
  if (locale.language === 'pt' && locale.region === 'BR') return 'pb';
  return locale.language.replace(/^no$/, 'nb').replace(/^fil$/, 'tl');
}

/** Each server sets its own limits, and tells of them only when one is passed. */
function judge(status: number, body: unknown): Verdict | undefined {
  const error = dig(body, 'error');
  return status === 400 && typeof error === 'string' && /exceeds .*limit/.test(error)
    ? 'too-large'
    : undefined;
}

export const libreTranslate: Provider = {
  // The limit of libretranslate.com.
  limits: { texts: 25, characters: 2000 },

  async translate(texts, request) {
    if (!request.url)
      throw failure(
        'LibreTranslate needs the address of a server.',
        'Give --url, or set machine_translation.url.',
      );
    const key = keyFrom('LIBRETRANSLATE_API_KEY');
    const body = {
      q: texts,
      source: codeOf(request.from),
      target: codeOf(request.to),
      format: 'html',
      api_key: key.value || undefined,
    };
    const url = endpoint(request.url, '/translate');
    const answer = await postJson({ service: 'LibreTranslate', url, key, body, judge }, request);
    // It unescapes the HTML that it returns.
    return [dig(answer, 'translatedText')]
      .flat()
      .filter((text) => typeof text === 'string')
      .map((text) => betweenPlaceholders(text, escapeXml));
  },
};
