import type { Provider } from '../contract.js';
import { failure, tooLarge } from './errors.js';
import { dig, endpoint, keyFrom, postJson } from './http.js';

const MAX_REQUEST_BYTES = 128 * 1024;
const QUOTA_EXCEEDED = 456;

const sourceCode = (code: string): string =>
  new Intl.Locale(code).language.replace(/^no$/, 'nb').toUpperCase();

/** DeepL knows variants of four languages, and only as targets. */
function targetCode(code: string): string {
  const locale = new Intl.Locale(code);
  const { region, script } = locale.maximize();
  if (locale.language === 'en') return region === 'US' ? 'EN-US' : 'EN-GB';
  if (locale.language === 'pt') return locale.region === 'BR' ? 'PT-BR' : 'PT-PT';
  if (locale.language === 'zh') return script === 'Hant' ? 'ZH-HANT' : 'ZH-HANS';
  return locale.language === 'es' && region !== 'ES' ? 'ES-419' : sourceCode(code);
}

export const hostFor = (key: string): string =>
  key.endsWith(':fx') ? 'https://api-free.deepl.com' : 'https://api.deepl.com';

export const deepl: Provider = {
  // Even at three bytes a character, this is well below the size of a request.
  limits: { texts: 50, characters: 30_000 },

  async translate(texts, request) {
    const key = keyFrom('DEEPL_AUTH_KEY', 'DEEPL_API_KEY');
    if (!key.value) throw failure('DeepL needs a key.', `Put it in the environment as ${key.variable}.`);
    const body = {
      text: texts,
      source_lang: sourceCode(request.from),
      target_lang: targetCode(request.to),
      tag_handling: 'xml',
      // The default depends on the account's age.
      tag_handling_version: 'v2',
      model_type: request.model,
    };
    if (Buffer.byteLength(JSON.stringify(body)) > MAX_REQUEST_BYTES)
      throw tooLarge('DeepL takes at most 128 KiB in a request.');
    const answer = await postJson(
      {
        service: 'DeepL',
        url: endpoint(request.url ?? hostFor(key.value), '/v2/translate'),
        key,
        headers: { authorization: `DeepL-Auth-Key ${key.value}` },
        body,
        judge: (status) => (status === QUOTA_EXCEEDED ? 'quota' : undefined),
      },
      request,
    );
    const translations = dig(answer, 'translations');
    const answers = Array.isArray(translations) ? translations.map((each) => dig(each, 'text')) : [];
    return answers.filter((text) => typeof text === 'string');
  },
};
