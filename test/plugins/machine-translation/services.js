// Stand-ins for the web services on loopback, written from their documentation. They "translate" by shouting.
import { json } from 'node:stream/consumers';
import { listen, page } from '../../support/site.js';
import { translatedSite } from '../../support/translating.js';

export const KEY = 'secret-key-0123456789';
export const KEYS = {
  DEEPL_AUTH_KEY: KEY,
  DEEPL_API_KEY: '',
  LIBRETRANSLATE_API_KEY: KEY,
  OPENAI_API_KEY: KEY,
};

export const shout = (text) =>
  text.replace(/<[^<>]*>|&\w+;|(\p{L}+)/gu, (all, word) => word?.toUpperCase() ?? all);
export const chatAnswer = (content, finish_reason = 'stop') => ({
  body: { choices: [{ message: { content }, finish_reason }] },
});

const SERVICES = {
  deepl({ url, headers, body }) {
    if (url !== '/v2/translate') return { status: 404 };
    if (headers.authorization !== `DeepL-Auth-Key ${KEY}`)
      return { status: 403, body: { message: 'Forbidden' } };
    if (Number(headers['content-length']) > 128 * 1024) return { status: 413 };
    return { body: { translations: body.text.map((text) => ({ text: shout(text) })) } };
  },
  libretranslate({ url, body }) {
    if (url !== '/translate') return { status: 404 };
    if (body.api_key !== KEY) return { status: 403, body: { error: 'Invalid API key' } };
    const unescaped = (text) => text.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');
    return {
      body: { translatedText: body.q.map((text) => unescaped(shout(text)).replaceAll('/>', '></x>')) },
    };
  },
  openai({ url, headers, body }) {
    if (url !== '/v1/chat/completions') return { status: 404 };
    if (headers.authorization !== `Bearer ${KEY}`)
      return {
        status: 401,
        body: { error: { message: `Incorrect API key provided: ${headers.authorization}` } },
      };
    return chatAnswer(shout(body.messages.at(-1).content));
  },
};

/** `interfere` may answer a request in the service's place. */
export async function service(name, interfere = () => undefined) {
  const requests = [];
  const { origin } = await listen(async (incoming, response) => {
    const request = { url: incoming.url, headers: incoming.headers, body: await json(incoming) };
    const answer = (await interfere(request, requests.push(request))) ?? SERVICES[name](request);
    if (answer === 'hang up') return response.destroy();
    response.writeHead(answer.status ?? 200, answer.headers).end(JSON.stringify(answer.body));
  });
  const flags = name === 'openai' ? ['--url', `${origin}/v1`, '--model', 'small'] : ['--url', origin];
  return { requests, origin, args: ['auto', '--lang', 'es', '--provider', name, ...flags] };
}

export const ES = 'content/es/home.md';

export const house = (files, env) =>
  translatedSite(
    {
      'config/config.yml': 'languages: [en, es]\n',
      'content/en/home.md': page('Title: House', 'The house is red.'),
      ...files,
    },
    { ...KEYS, ...env },
  );
