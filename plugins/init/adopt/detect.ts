// Asks each tool's reader, and falls back on the shape of the tree.
import fs from 'node:fs';
import path from 'node:path';
import { PicoglotError } from 'picoglot';
import { below } from '../tree.js';
import { readDocusaurus } from './docusaurus.js';
import { folderPath, isWithin, type Findings } from './findings.js';
import { readHugo } from './hugo.js';
import { readJekyll } from './jekyll.js';
import { withCommonFolder, withNestedLanguages } from './language-folders.js';
import { readMkdocs } from './mkdocs.js';
import { readShape } from './shape.js';
import { readVitepress } from './vitepress.js';

const READERS = [readHugo, readMkdocs, readVitepress, readDocusaurus, readJekyll];
/** Where a generator's own folder may be: here, above its content folder, or in a project's repository. */
const PLACES = ['.', '..', 'docs', 'site', 'website'];

/** With its folders relative to `dir`, not to the generator's `place`. */
function seenFrom(dir: string, place: string, found: Findings): Findings {
  const moved = (folder: string): string => folderPath(path.relative(dir, path.resolve(dir, place, folder)));
  return {
    ...found,
    contentDir: moved(found.contentDir ?? '.'),
    staticDir: found.staticDir && moved(found.staticDir),
    languages: found.languages?.map((each) => ({ ...each, folder: each.folder && moved(each.folder) })),
  };
}

export function detect(dir: string, markdown: readonly string[]): Findings {
  const notes: string[] = [];
  const ownName = path.basename(path.resolve(dir));
  for (const place of PLACES) {
    const names = place === '..' ? markdown.map((name) => `${ownName}/${name}`) : below(markdown, place);
    for (const read of names.length > 0 ? READERS : []) {
      let stated: Findings | undefined;
      try {
        stated = read(path.join(dir, place), names);
      } catch (error) {
        if (!(error instanceof PicoglotError)) throw error;
        if (place === '..') continue;
        // Without it, pages that it keeps back could be published.
        const hint = 'Mend that file, or write config/config.yml yourself. Nothing was written.';
        throw new PicoglotError({
          code: error.code,
          file: error.file,
          line: error.line,
          message: error.message,
          hint,
        });
      }
      if (!stated) continue;
      const found = seenFrom(dir, place, withCommonFolder(stated, names));
      const { contentDir = '.', staticDir } = found;
      if (below(markdown, contentDir).length === 0 || (place === '..' && contentDir !== '.')) {
        if (place === '.') notes.push(`${found.source ?? ''} is not used, as ${contentDir} has no Markdown.`);
        continue;
      }
      const hasStatic = staticDir && isWithin(staticDir, '.') && fs.existsSync(path.join(dir, staticDir));
      return withNestedLanguages({ ...found, staticDir: hasStatic ? staticDir : undefined }, markdown);
    }
  }
  return withNestedLanguages({ ...readShape(dir, markdown), notes }, markdown);
}
