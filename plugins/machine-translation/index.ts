import { definePlugin, type Site } from 'picoglot';
import * as z from 'zod';
import type { TranslateApi } from '../translate/index.js';
import type { MachineTranslationApi, Settings } from './contract.js';
import { addedProviders } from './providers/registry.js';

export type * from './contract.js';

declare module 'picoglot' {
  interface Config {
    machine_translation?: Settings | null;
  }
  interface PluginApis {
    MachineTranslation: MachineTranslationApi;
    Translate: TranslateApi;
  }
}

const text = z.string('must be text').optional();
const settings = z.strictObject(
  { provider: text, url: text, model: text },
  'takes only provider, url and model (keys belong in the environment)',
);

const apiOf = (site: Site): MachineTranslationApi => ({
  provider: site.config.machine_translation?.provider,
  addProvider: (name, provider) => void addedProviders(site).set(name, provider),
  draft: async (...args) => (await import('./drafter.js')).draftOne(site, ...args),
  glossary: async (direction) => (await import('./glossary/glossary.js')).glossaryOf(site, direction),
});

export default definePlugin({
  name: 'MachineTranslation',
  dependsOn: ['Translate'],
  config: z.object({ machine_translation: settings.nullish() }),
  api: apiOf,
});
