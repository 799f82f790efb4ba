import { execFileSync } from 'node:child_process';
import { EN_FR, page } from '../../support/site.js';
import { translatedSite } from '../../support/translating.js';

export const EN = 'content/en/bread.md';
export const FR = 'content/fr/bread.md';
export const ENGLISH = page(
  'Title: Bread',
  '## Loaves\n\nWe bake at **five**. See the [prices](prices.md) or run `oven --on`.\n\n```sh\nknead\n```\n\nClosed on Mondays.',
);
export const FRENCH = page(
  '# relu\nTitle:   Pain',
  '## Miches\n\nNous cuisons\nà **cinq** heures. Voir les [prix](prices.md) ou lancer `oven --on`.\n\n```sh\nknead\n```\n\nFermé le lundi.',
);

export const unstamped = (text) => text.replace(/^source_hash:.*\n/m, '');

export async function bakery(files = {}) {
  const site = translatedSite({ 'config/config.yml': EN_FR, [EN]: ENGLISH, [FR]: FRENCH, ...files });
  await site.ok('stamp', FR);
  return {
    ...site,
    async export(name, ...flags) {
      await site.ok('export', '--lang', 'fr', '--out', name, ...flags);
      return site.read(name);
    },
    tool: (name, ...args) =>
      execFileSync(name, args, {
        cwd: site.dir,
        encoding: 'utf8',
        stdio: 'pipe',
        env: { ...process.env, LC_ALL: 'C.UTF-8' },
      }),
  };
}

/** Both paragraphs of the original have changed since the stamp. */
export async function staleBakery(files) {
  const site = await bakery(files);
  site.edit(EN, 'Mondays', 'Tuesdays');
  site.edit(EN, 'five', 'six');
  return site;
}

export const UPDATED = FRENCH.replace('lundi', 'mardi').replace('\nà **cinq', ' à **six');

/** What a translator does to the PO export of `staleBakery`. */
export const finishPo = (text) =>
  text.replaceAll('#, fuzzy\n', '').replace('lundi', 'mardi').replace('cinq', 'six');
