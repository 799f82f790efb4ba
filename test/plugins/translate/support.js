// A site with one English page and its French translation, and the engine on it.
import fs from 'node:fs';
import { EN_FR, folder, open, write } from '../../support/site.js';

export const [ORIGINAL, TRANSLATION, COPY] = [
  'content/en/a.md',
  'content/fr/a.md',
  'content/.source/fr/a.md',
];

export const withoutStamp = (text) => text.replace(/^source_hash.*\n/m, '').replace(/^---\n---\n/, '');

export async function workbench(files, id = 'page:a') {
  const dir = folder({ 'config/config.yml': EN_FR, ...files });
  const bench = {
    dir,
    read: (name = TRANSLATION) => fs.readFileSync(`${dir}/${name}`, 'utf8'),
    has: (name) => fs.existsSync(`${dir}/${name}`),
    text: () => withoutStamp(bench.read()),
    document: () => bench.engine.document('fr', id),
    summary: () => bench.engine.summaries('fr').find((summary) => summary.id === id),
    open: () => bench.document().units.filter(({ state }) => state !== 'done'),
    unit: (source) => bench.document().units.find((unit) => (unit.source ?? unit.before) === source),
    change: (source, fields) => ({
      document: id,
      unit: bench.unit(source).id,
      basis: bench.unit(source).basis,
      ...fields,
    }),
    act: (source, fields, options) => bench.engine.apply('fr', [bench.change(source, fields)], options),
    translate(texts, options) {
      const changes = Object.entries(texts).map(([source, text]) =>
        bench.change(source, { action: 'translate', text }),
      );
      return bench.engine.apply('fr', changes, options);
    },
    async reload(changed = {}) {
      write(dir, changed);
      bench.site = (await open(dir, { drafts: true })).site;
      bench.engine = await bench.site.api('Translate').engine();
      return bench;
    },
  };
  return bench.reload();
}

/** The translation was stamped for `before`, and then the original became `after`. */
export async function revised(before, translation, after = before, files = {}) {
  const bench = await workbench({ [ORIGINAL]: before, [TRANSLATION]: translation, ...files });
  bench.engine.stamp('fr', 'page:a');
  return bench.reload({ [ORIGINAL]: after });
}
