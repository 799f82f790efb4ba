// One page in one language: its files, and what the engine can do with them.
import fs from 'node:fs';
import { PicoglotError, applyEdits, editFile, toSwitch, writeFile } from 'picoglot';
import type { Page, Site, SourceFile } from 'picoglot';
import type { TranslationSet } from '../../multi-language/index.js';
import type { Document, State, Summary } from '../contract.js';
import { headerEdits } from '../editing/edits.js';
import { checkEncoding, reopen, taken } from '../editing/files.js';
import { sumOfWords, type Opened, type Plan, type Source, type Step } from '../engine/sources.js';
import { Copy, type Kept } from '../tracking/copies.js';
import { fileHash, valueHash } from '../tracking/hash.js';
import { recordedHash } from '../tracking/originals.js';
import { labelOf } from '../tracking/stored.js';
import { Comparison } from './comparison.js';
import { PageText, pageTextOf, parserOf } from './page-text.js';
import { withPairs } from './pairs.js';
import { revise, type Revision } from './revision.js';
import { skeleton } from './skeleton.js';
import { passagesOf, unitsOf, unwritten, wordsOfPage, type Place } from './units.js';

/** A language of the site, or one that its first file is about to add. */
export interface Target {
  code: string;
}

export class PageSource implements Source {
  readonly id: string;
  readonly page: Page | undefined;
  #original: SourceFile;
  #file: SourceFile | undefined;

  constructor(
    private readonly site: Site,
    private readonly set: TranslationSet,
    readonly original: Page,
    private readonly language: Target,
  ) {
    this.id = `page:${set.pid}`;
    this.page = set.pages.get(language.code);
    this.#original = original.file as SourceFile;
    this.#file = this.page?.file;
  }

  get exists(): boolean {
    return this.#file !== undefined;
  }

  get path(): string {
    return this.#file?.path ?? this.site.api('MultiLanguage').fileFor(this.original, this.language);
  }

  get #label(): string {
    return this.#file?.label ?? labelOf(this.site, this.path);
  }

  get #copy(): Copy {
    return new Copy(this.site, this.language.code, this.path);
  }

  readonly #hash = (): string => fileHash(this.#original, this.original.language, this.site);

  readonly #siblings = (): PageText[] =>
    [...this.set.pages.values()].flatMap((page) => {
      const isOther = page !== this.original && page !== this.page && !page.draft;
      return isOther && page.file ? pageTextOf(page.file, this.site) : [];
    });

  #compare(translation: PageText, kept: Kept, page?: Page): Comparison {
    const { site } = this;
    const isDraft = (): boolean =>
      translation.split.unread?.saysDraft === true ||
      site.createPage({ id: 'page', meta: translation.split.header }).draft;
    return new Comparison({
      site,
      original: pageTextOf(this.#original, site),
      sourceLanguage: this.original.language,
      originalHash: this.#hash,
      translation,
      body: page && translation.text.endsWith(page.raw_content) ? page.raw_content : translation.split.body,
      stamp: page ? recordedHash(page) : translation.header('source_hash'),
      isDraft: page?.draft ?? isDraft(),
      kept,
      siblings: this.#siblings,
    });
  }

  /** Nothing for a page that is missing. */
  comparison(): Comparison | undefined {
    const file = this.#file;
    if (!file) return undefined;
    const translation = new PageText(file.text(), file.label, parserOf(this.site));
    return this.#compare(
      translation,
      this.#copy.read(translation.text),
      file === this.page?.file ? this.page : undefined,
    );
  }

  get #words(): number {
    return wordsOfPage(this.site, pageTextOf(this.#original, this.site), this.#siblings());
  }

  /** A file in `.source` that cannot be read is reported, and the stamp alone decides. */
  standing(): { state: State; wordsLeft: number } {
    const measure = (comparison: Comparison | undefined) =>
      comparison
        ? { state: comparison.state, wordsLeft: comparison.isBlind ? this.#words : comparison.wordsLeft }
        : { state: 'missing' as const, wordsLeft: this.#words };
    try {
      return measure(this.comparison());
    } catch (error) {
      if (!(error instanceof PicoglotError) || !this.#file) throw error;
      this.site.report(error);
      return measure(this.#compare(pageTextOf(this.#file, this.site), { copy: undefined, notes: {} }));
    }
  }

  #describe(state: State, counts: Pick<Summary, 'words' | 'wordsLeft'>): Summary {
    const { original } = this;
    const names = {
      title: original.title || original.id,
      file: this.#label,
      sourceFile: this.#original.label,
    };
    return {
      id: this.id,
      kind: 'page',
      ...names,
      language: this.language.code,
      sourceLanguage: original.language,
      state,
      ...counts,
    };
  }

  summary(): Summary {
    const { state, wordsLeft } = this.standing();
    return this.#describe(state, { words: Math.max(this.#words, wordsLeft), wordsLeft });
  }

  texts(): string[] {
    const { body } = pageTextOf(this.#original, this.site);
    return [
      this.original.title,
      this.original.description,
      ...body.blocks.flatMap(({ spans }) => spans.map(({ text }) => text)),
    ];
  }

  #refresh(): void {
    this.#original = reopen(this.#original);
    if (this.#file) this.#file = fs.existsSync(this.#file.path) ? reopen(this.#file) : undefined;
  }

  #skeleton(): Comparison {
    const original = pageTextOf(this.#original, this.site);
    const text = skeleton(original, this.set.pid, this.language.code, this.#hash());
    return this.#compare(new PageText(text, this.#label, parserOf(this.site)), {
      copy: original.text,
      notes: {},
    });
  }

  open(): Opened {
    this.#refresh();
    const file = this.#file;
    const comparison = this.comparison() ?? this.#skeleton();
    const found = unitsOf(comparison);
    const places = new Map([...found].map(([unit, place]) => [unit.id, place]));
    const units = file ? [...found.keys()] : [...found.keys()].map(unwritten);
    const document: Document = {
      ...this.#describe(file ? comparison.state : 'missing', sumOfWords(units)),
      version: file ? valueHash(file.text()) : '',
      units,
      passages: file ? passagesOf(comparison.versions.translation.body) : [],
    };
    return {
      document,
      takesMachineText: () => comparison.versions.isDraft,
      plan: (steps, follow) => this.#plan(comparison, places, steps, follow),
    };
  }

  #plan(
    comparison: Comparison,
    places: ReadonlyMap<string, Place>,
    steps: readonly Step[],
    follow: 'all' | 'code',
  ): Plan {
    const [file, before] = [this.#file, comparison.versions.translation.text];
    const chosen = steps.flatMap((step) =>
      step.action === 'pair' ? [[step.unit, step.passage] as const] : [],
    );
    if (chosen.length > 0) {
      const kept = withPairs(comparison, places, chosen);
      return { changesFile: false, stamped: false, write: () => file && this.#copy.write(kept) };
    }
    const attempt = (how: 'all' | 'code' | 'none'): Revision => {
      try {
        const revision = revise(comparison, places, steps, how);
        if (file) checkEncoding(file, revision.edits);
        return revision;
      } catch (error) {
        if (!(error instanceof PicoglotError) || how === 'none') throw error;
        // What cannot be carried over is left for `diff` to show, and costs nobody their translation.
        return attempt(how === 'all' ? 'code' : 'none');
      }
    };
    const { edits, kept, stamped } = attempt(follow);
    if (!file) this.#claimPlace();
    const after = applyEdits(before, edits);
    const write = (): void => {
      if (!file) this.#create(after, kept);
      else if (after === before) this.#copy.write(kept);
      else this.#copy.writeWith(kept, { before, after, write: () => editFile(file, edits) });
      this.#refresh();
    };
    return { changesFile: !file || after !== before, stamped, write };
  }

  #claimPlace(): void {
    const languages = this.site.api('MultiLanguage');
    const language = languages.find(this.language.code);
    const rival = language && this.site.find(languages.route(language, this.original.slug));
    if (rival !== undefined || fs.existsSync(this.path)) throw taken(this.#label);
  }

  /** The copy comes first: without its page it is harmless, and the next run writes over it. */
  #create(text: string, kept: Kept): void {
    const { path } = this;
    this.#copy.write(kept);
    if (!writeFile(path, text, { create: true })) throw taken(this.#label);
    this.#file = reopen({ path, label: this.#label });
  }

  /** Writes the missing page as a draft with the original's text. */
  create(): void {
    this.#claimPlace();
    const { translation, kept } = this.#skeleton().versions;
    this.#create(translation.text, kept);
  }

  #existing(): SourceFile {
    this.#refresh();
    if (this.#file) return this.#file;
    throw new PicoglotError({
      code: 'page-unknown',
      file: this.#label,
      message: 'There is no such page yet.',
    });
  }

  /** The page comes first: a copy that is older than a current stamp is not gone by. */
  stamp(): boolean {
    const file = this.#existing();
    const { untranslated, verbatim, pairs } = this.#copy.read(file.text()).notes;
    const edits = headerEdits(file, { source_hash: this.#hash() });
    editFile(file, edits);
    const notes = { untranslated: untranslated?.length === 0 ? untranslated : undefined, verbatim, pairs };
    const isCopied = this.#copy.write({ copy: this.#original.text(), notes });
    this.#refresh();
    return isCopied || edits.length > 0;
  }

  follow(): boolean {
    const opened = this.open();
    const comparison = this.comparison();
    if (!comparison?.hasCopy || !comparison.isOutdated) return false;
    const plan = opened.plan([], 'all');
    if (plan.changesFile) plan.write();
    return plan.changesFile;
  }

  publish(): void {
    const file = this.#existing();
    const isUnpublished = toSwitch(pageTextOf(file, this.site).header('published')) === false;
    editFile(file, headerEdits(file, { draft: undefined, ...(isUnpublished && { published: undefined }) }));
    this.#refresh();
  }
}
