import path from 'node:path';
import { applyEdits, writeFile } from 'picoglot';
import type { Input, Target } from '../browser/protocol.js';
import { Refusal, nameTaken, notFound } from '../refusal.js';
import type { Workspace } from '../site/workspace.js';
import { entryAt } from './entries.js';
import { headerEdits } from './fields.js';
import { checkInContent, checkName } from './names.js';

/** A new page is a draft. Its name may have folders: `blog/spring`. */
export function createPage(workspace: Workspace, request: Input<'create'>): Promise<Target> {
  return workspace.inTurn(async (site) => {
    const languages = site.api('MultiLanguage');
    const language = languages.find(request.language);
    if (!language) throw notFound();
    const name = request.name
      .split('/')
      .map((part) => (part === site.conventions.postsFolder ? part : checkName(part)))
      .join('/');
    const file = site.config.languages
      ? languages.fileFor(site.createPage({ id: name }), language)
      : path.join(site.contentDir, name + site.config.content_ext);
    checkInContent(file, site);
    const text = applyEdits('', await headerEdits('', name, { title: request.title, draft: true }, site));
    if (site.find(languages.route(language, name)) || !writeFile(file, text, { create: true }))
      throw nameTaken(name);
    const entry = entryAt(await workspace.refresh(), file);
    if (!entry)
      throw new Refusal(422, 'not_read', `${file} was written, but the site does not read it as a page.`);
    return { id: entry.id, language: entry.language };
  });
}
