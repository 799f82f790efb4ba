import { PicoglotError, memoize, type Site } from 'picoglot';
import type { Provider, Settings } from '../contract.js';

const BUNDLED = new Map<string, () => Promise<Provider>>([
  ['apertium', async () => (await import('./apertium.js')).apertium],
  ['deepl', async () => (await import('./deepl.js')).deepl],
  ['libretranslate', async () => (await import('./libretranslate.js')).libreTranslate],
  ['openai', async () => (await import('./openai.js')).openAi],
]);

export const addedProviders = memoize((_: Site) => new Map<string, Provider>());

export interface Choice extends Omit<Settings, 'provider'> {
  name: string;
  provider: Provider;
}

/** Flags win over the config. */
export async function chooseProvider(site: Site, flags: Settings = {}): Promise<Choice> {
  const configured = site.config.machine_translation ?? {};
  const name = flags.provider ?? configured.provider ?? '';
  const provider = addedProviders(site).get(name) ?? (await BUNDLED.get(name)?.());
  if (!provider) {
    const known = [...new Set([...BUNDLED.keys(), ...addedProviders(site).keys()])].join(', ');
    throw new PicoglotError({
      code: 'provider-unknown',
      message: name ? `There is no provider named ${name}.` : 'No provider is named.',
      hint: `Give --provider, or set machine_translation.provider, to one of: ${known}.`,
    });
  }
  // One service's key must never go to the address that is set for another.
  const { url, model } = name === configured.provider ? configured : {};
  return { name, provider, url: flags.url ?? url, model: flags.model ?? model };
}
