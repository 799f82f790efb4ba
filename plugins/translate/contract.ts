/**
 * What other plugins may build on: `await site.api('Translate').engine()`, and `await loadTools()` for
 * what needs no site. docs/translating.md is the guided tour.
 *
 * A document is one thing to translate, in one language: a page, the site's strings, or the multilingual
 * values of one file. A unit is one piece of its text, such as a paragraph.
 */
import type { Edit, Page, Site, SourceFile } from 'picoglot';
import type { Language } from '../multi-language/index.js';

export interface TranslateApi {
  /** Made once per snapshot. The site must hold its drafts, as one from `openSiteForTools` does. */
  engine(): Promise<Engine>;
}

/**
 * `document` and `apply` read their files anew, so one engine serves any number of changes, also to pages
 * that it has created. Open the site again when anything else adds, renames or deletes a page.
 * Languages are codes in any spelling; an unknown one throws a PicoglotError.
 */
export interface Engine {
  readonly site: Site;
  /** All that there is to translate into a language, pages first. Quick, as it aligns next to nothing. */
  summaries(language: string): Summary[];
  /** The sums of `summaries`. */
  progress(language: string): Progress;
  /** Nothing for an id that is not among the language's `summaries`. Throws if a file cannot be read. */
  document(language: string, id: string): Document | undefined;
  /** The waiting machine suggestion first, then how the same text is translated elsewhere on the site. */
  suggestions(language: string, unit: Unit): Suggestion[];
  /** What `apply` would hold against this text's markup. Empty if nothing. */
  checkMarkup(unit: Unit, text: string | Forms): MarkupProblem[];
  /** Cuts a unit's source or translation into words and markup. Joined, the pieces give the text back. */
  splitMarkup(text: string, syntax: Syntax): Piece[];
  /**
   * Writes the changes that pass, and refuses the others. A page that does not exist is written as a draft
   * with the original's structure. A page that was changed and has nothing left to do is stamped.
   */
  apply(language: string, changes: readonly Change[], options?: ApplyOptions): Outcome;
  /** Records that a document's translations are current, as `translate stamp` does. */
  stamp(language: string, id: string): void;
  /** Does to a page what `ApplyOptions.follow` describes, with no other change. Returns whether there was any. */
  follow(language: string, id: string): boolean;
  /** Takes the draft headers out of a page. */
  publish(language: string, id: string): void;
  /** Call it when a translation's file moves. `to` is its new absolute path. */
  moveCopy(page: Page, to: string): void;
  /** The absolute paths of what is kept for a translation in `.source`, to delete and restore with it. */
  keptFiles(page: Page): string[];
}

export type State = 'done' | 'untracked' | 'outdated' | 'draft' | 'missing';

export interface Summary {
  /** The same in every language: `page:<pid>`, `strings` or `values:<file>`. Only ever looked up. */
  readonly id: string;
  readonly kind: 'page' | 'strings' | 'values';
  /** The original's title, or a file's name. */
  readonly title: string;
  readonly language: string;
  readonly sourceLanguage: string;
  readonly state: State;
  /** Relative to the site. For what is missing, the file that would be written. */
  readonly file: string;
  readonly sourceFile: string;
  /** Of the original. */
  readonly words: number;
  readonly wordsLeft: number;
}

export interface Progress {
  readonly words: number;
  readonly wordsLeft: number;
  readonly documents: Readonly<Record<State, number>>;
}

export interface Document extends Summary {
  /** A hash of the translation's file as it is now, and '' where there is none. */
  readonly version: string;
  /** In the original's order, with removed units where they stood. */
  readonly units: readonly Unit[];
  /** The translation's blocks of text in their own order: what an uncertain unit can be paired with. */
  readonly passages: readonly Passage[];
}

/** How a text is read: as inline Markdown, as HTML, as a theme's string, or as plain words. */
export type Syntax = 'markdown' | 'html' | 'string' | 'plain';

/** Texts by CLDR's name of the plural form: `{ one: '* page', other: '* pages' }`. */
export type Forms = Readonly<Record<string, string>>;

/** Texts come without their block's marks (`## `, `- `, `> `), and with wrapped lines joined. */
export interface Unit {
  /** Unique in its document, and the same for as long as the original's text is. No spaces or `#`. */
  readonly id: string;
  /** `code` also stands for other blocks without words. It is copied, never sent out or translated. */
  readonly kind:
    | 'header'
    | 'heading'
    | 'paragraph'
    | 'item'
    | 'cell'
    | 'callout'
    | 'alt'
    | 'html'
    | 'code'
    | 'string'
    | 'value';
  readonly syntax: Syntax;
  /** `added` is also a unit that was never translated, or that still has the original's text. */
  readonly state: 'done' | 'added' | 'changed' | 'removed';
  /** The translation's file, and the line where the unit is or would go. */
  readonly file: string;
  readonly line: number | null;
  readonly sourceLine: number | null;
  /** The original's heading above the unit, or the name of the header, string or value. */
  readonly heading: string | null;
  /** The original as it was translated. Null if it is new, unchanged or not known. */
  readonly before: string | null;
  /** Null for a removed unit. */
  readonly source: string | null;
  readonly translation: string | null;
  /** False where `translation` may belong to another unit. It takes no text until a person pairs it. */
  readonly certain: boolean;
  /** The id of the passage that holds `translation`. */
  readonly passage: string | null;
  /** A machine's text that waits for a person. In a draft, it may be `translation` itself. */
  readonly waiting: Suggestion | null;
  /** For a string with plural forms. `source` and `translation` then hold the form `other`. */
  readonly plural?: {
    /** The forms of the translation's language, in CLDR's order. */
    readonly forms: readonly string[];
    readonly before: Forms | null;
    readonly source: Forms;
    readonly translation: Forms | null;
  };
  /** A short fingerprint of the source and the translation. See `Change.basis`. No spaces or `#`. */
  readonly basis: string;
  readonly words: number;
}

export interface Passage {
  readonly id: string;
  readonly line: number;
  readonly text: string;
}

export interface Suggestion {
  readonly text: string;
  readonly forms?: Forms;
  readonly origin: 'site' | 'machine';
  /** The file that has it, or the provider that made it. */
  readonly from: string;
}

export type Change = {
  readonly document: string;
  readonly unit: string;
  /** The unit's `basis` when it was shown or exported. If it has another now, the change is refused. */
  readonly basis?: string;
} & (
  | {
      /** A person's text. Giving the present translation again counts as `keep`. */
      readonly action: 'translate';
      readonly text: string | Forms;
    }
  | {
      /**
       * A machine's text. It goes into a YAML value's `suggestion`, and into a page that is new or a draft,
       * though never over a person's text. Wherever it goes, it is `Unit.waiting` until a person has seen to it.
       */
      readonly action: 'suggest';
      readonly text: string | Forms;
      readonly provider: string;
    }
  /** The translation is right as it is, be that the original's text or none. */
  | { readonly action: 'keep' }
  /** Do as the original did: copy its code, or delete a removed unit. */
  | { readonly action: 'follow' }
  /** Says which passage translates the unit, or that none does. `unit.passage` confirms the pair. */
  | { readonly action: 'pair'; readonly passage: string | null }
);

export interface ApplyOptions {
  /** Judges everything, and writes nothing. */
  readonly dryRun?: boolean;
  /** `Document.version` by id. All changes to a document that has another version are refused. */
  readonly versions?: Readonly<Record<string, string>>;
  /**
   * A page that gets a change also gets the original's new code, where it still has the old. With `all`,
   * the default, it also loses its removed units once no text is left to translate.
   */
  readonly follow?: 'all' | 'code';
}

export interface Outcome {
  /** How many changes had an effect. Those that wait are counted in `waiting` instead. */
  readonly applied: number;
  readonly waiting: number;
  readonly unchanged: number;
  readonly refusals: readonly Refusal[];
  /** The translations that changed, or would. */
  readonly written: readonly { document: string; file: string; created: boolean; stamped: boolean }[];
}

/** Also a `Problem`, so `formatProblem` prints it. Its message may quote a page: see `forTerminal`. */
export interface Refusal {
  readonly change: Change;
  readonly code:
    | 'document-unknown'
    | 'version-changed'
    | 'source-changed'
    | 'translation-changed'
    | 'pair-uncertain'
    | MarkupProblem['code']
    | 'change-impossible';
  readonly message: string;
  readonly file?: string;
  readonly line?: number;
}

export interface MarkupProblem {
  readonly code: 'markup-added' | 'markup-dropped' | 'block-broken';
  readonly message: string;
}

/** `open` and `close` share a `pair`: `**`…`**`, `[`…`](url)`, `<b>`…`</b>`. `atom` stands alone: code. */
export type Piece =
  | { readonly type: 'text' | 'atom'; readonly text: string }
  | { readonly type: 'open' | 'close'; readonly text: string; readonly pair: number };

export interface WordChange {
  readonly type: 'same' | 'added' | 'removed';
  readonly text: string;
}

/** `undefined` removes a header. */
export type HeaderValue = string | number | boolean | readonly string[] | undefined;

/** What `loadTools()` returns. */
export interface Tools {
  /** Opens a site with its drafts and restricted pages. Prints errors, and leaves warnings to `check`. */
  openSiteForTools(dir: string | undefined, options?: { content?: string | boolean }): Promise<Site>;
  /** The site's language of a code, as given on a command line. Throws a PicoglotError if there is none. */
  languageOf(site: Site, code: string): Language;
  /** The page that a page is translated from, which for an original is itself. */
  originalOfPage(site: Site, page: Page): Page | undefined;
  diffWords(before: string, after: string): WordChange[];
  countWords(text: string): number;
  /**
   * The edits, for `editFile`, that set and remove a page's headers in the format that it has: YAML, TOML
   * or JSON. Names match in any letter case. Throws where it cannot be done safely.
   */
  headerEdits(
    file: Pick<SourceFile, 'label' | 'text'>,
    values: Readonly<Record<string, HeaderValue>>,
  ): Edit[];
}
