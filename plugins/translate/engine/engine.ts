import fs from 'node:fs';
import { PicoglotError, type Page, type Site } from 'picoglot';
import { languageOf } from '../commands/command-line.js';
import type { Change, Engine } from '../contract.js';
import { valueFilesOf } from '../data/value-files.js';
import { PageSource } from '../pages/page-source.js';
import { parserOf } from '../pages/page-text.js';
import { checkMarkup } from '../text/markup-check.js';
import { splitMarkup } from '../text/pieces.js';
import { Copy } from '../tracking/copies.js';
import { Batch } from './batch.js';
import type { Source } from './sources.js';
import { Waiting } from './waiting.js';
import { Workspace } from './workspace.js';

const UNKNOWN = 'The site has no such page, strings or values to translate into this language.';

function byDocument(changes: readonly Change[]): Map<string, Change[]> {
  const groups = new Map<string, Change[]>();
  for (const change of changes)
    groups
      .set(change.document, groups.get(change.document) ?? [])
      .get(change.document)
      ?.push(change);
  return groups;
}

export async function createEngine(site: Site): Promise<Engine> {
  const valueFiles = await valueFilesOf(site);
  const parser = parserOf(site);
  const workspaces = new Map<string, Workspace>();

  function workspaceOf(code: string): Workspace {
    const language = languageOf(site, code);
    const workspace = workspaces.get(language.code) ?? new Workspace(site, language, valueFiles);
    workspaces.set(language.code, workspace);
    return workspace;
  }

  function sourceToChange(code: string, id: string): Source {
    const source = workspaceOf(code).sources.get(id);
    if (!source) throw new PicoglotError({ code: 'page-unknown', message: UNKNOWN });
    workspaceOf(code).forget(source);
    return source;
  }

  const copyOf = (page: Page, file = page.file?.path ?? ''): Copy => new Copy(site, page.language, file);

  const summaries: Engine['summaries'] = (code) => {
    const workspace = workspaceOf(code);
    return [...workspace.sources.values()].map((source) => workspace.summary(source));
  };

  return {
    site,
    summaries,
    splitMarkup,
    checkMarkup: (unit, text) => checkMarkup(unit, text, parser),
    stamp: (code, id) => void sourceToChange(code, id).stamp(),
    moveCopy: (page, to) => copyOf(page).moveTo(copyOf(page, to)),
    keptFiles: (page) => copyOf(page).files.filter((file) => fs.existsSync(file)),

    progress(code) {
      const progress = {
        words: 0,
        wordsLeft: 0,
        documents: { done: 0, untracked: 0, outdated: 0, draft: 0, missing: 0 },
      };
      for (const { words, wordsLeft, state } of summaries(code)) {
        progress.words += words;
        progress.wordsLeft += wordsLeft;
        progress.documents[state]++;
      }
      return progress;
    },

    document(code, id) {
      const source = workspaceOf(code).sources.get(id);
      return source && workspaceOf(code).document(source);
    },

    suggestions(code, unit) {
      const elsewhere = unit.kind === 'code' ? [] : workspaceOf(code).translationsOf(unit);
      return [
        ...(unit.waiting ? [unit.waiting] : []),
        ...elsewhere.filter(({ text }) => text !== unit.waiting?.text),
      ];
    },

    apply(code, changes, options = {}) {
      const workspace = workspaceOf(code);
      const store = new Waiting(site, workspace.language.code);
      const batch = new Batch(parser, store, options);
      for (const [id, own] of byDocument(changes)) {
        const source = workspace.sources.get(id);
        if (source) batch.run(sourceToChange(code, id), own);
        else batch.refuse(own, 'document-unknown', UNKNOWN);
      }
      store.save();
      const { applied, waiting, unchanged, refusals, written } = batch;
      return { applied, waiting, unchanged, refusals, written };
    },

    follow(code, id) {
      const source = sourceToChange(code, id);
      return source instanceof PageSource && source.follow();
    },

    publish(code, id) {
      const source = sourceToChange(code, id);
      if (source instanceof PageSource) source.publish();
    },
  };
}
