import { definePlugin, type Config, type LoadContext, type Site } from 'picoglot';
import * as z from 'zod';
import type { MachineTranslationApi, Settings } from './contract.js';
import { addedProviders } from './providers/registry.js';

export type * from './contract.js';

declare module 'picoglot' {
  interface Config {
    machine_translation?: Settings | null;
  }
  interface PluginApis {
    MachineTranslation: MachineTranslationApi;
  }
}

const text = z.string('must be text').optional();
const SETTINGS = { provider: text, url: text, model: text };

/** Not left to the schema, whose error would print the value, and that may well be a key. */
function warnOfUnknownSettings(config: Config, ctx: LoadContext): void {
  for (const name of Object.keys(config.machine_translation ?? {})) {
    if (Object.hasOwn(SETTINGS, name)) continue;
    ctx.report({
      code: 'config-unknown',
      message: `machine_translation takes provider, url and model, so ${name} is not used.`,
      hint: 'Keys belong in the environment.',
      ...ctx.placeOf('machine_translation', name),
    });
  }
}

const apiOf = (site: Site): MachineTranslationApi => ({
  provider: site.config.machine_translation?.provider,
  addProvider: (name, provider) => void addedProviders(site).set(name, provider),
  draft: async (...args) => (await import('./drafter.js')).draftOne(site, ...args),
  glossary: async (direction) => (await import('./glossary/glossary.js')).glossaryOf(site, direction),
});

export default definePlugin({
  name: 'MachineTranslation',
  dependsOn: ['Translate'],
  config: z.object({
    machine_translation: z.looseObject(SETTINGS, 'must be a map such as { provider: deepl }').nullish(),
  }),
  onConfigLoaded: warnOfUnknownSettings,
  api: apiOf,
  check: async (site, report) => (await import('./glossary/check.js')).checkGlossary(site, report),
  commands: [
    {
      usage: 'translate auto [dir]',
      description: 'Have a machine draft what a language lacks',
      options: {
        '--lang <code>': 'the language to translate into',
        '--provider <name>': "apertium, deepl, libretranslate, openai, or a plugin's",
        '--url <url>': "the service's address",
        '--model <name>': 'the model, for openai',
        '--page <id>': 'only this page, by pid or file',
        '--dry-run': 'say how many characters would be sent, and send none',
        '--content <dir>': "the content folder, in place of the config's",
      },
      run: async ([dir], options) => (await import('./auto/command.js')).runAuto(dir, options),
    },
  ],
});
