// What the browser and the server say to each other. Both compile this file.

export const KEY_HEADER = 'x-picoglot-key';

/** Each is a POST to `/api/<name>` with JSON both ways. */
export interface Calls {
  site: (input: object) => SiteFacts;
  overview: (input: Filter) => Overview;
  /** The same, without another look at the disk. */
  filter: (input: Filter) => Overview;
  /** The id of the next document that needs work. */
  next: (input: { language: string; after?: string }) => string | null;

  document: (input: Target) => Sheet;
  change: (input: Based & { unit: string; basis: string; change: Action }) => Sheet;
  publish: (input: Based) => Sheet;
  stamp: (input: Based) => Sheet;
  hints: (input: Target & { unit: string }) => Hints;
  check: (input: Target & { unit: string; texts: Texts }) => Findings;
  machine: (input: Target & { unit: string }) => Suggestion;

  page: (input: { id: string }) => PageText;
  preview: (input: { id: string; draft: PageDraft }) => Preview;
  save: (input: Based & { draft: PageDraft }) => PageText;
  create: (input: { language: string; name: string; title: string }) => Target;
  rename: (input: Based & { name: string }) => Target;
  delete: (input: Based) => null;
  trash: (input: object) => Deleted[];
  restore: (input: { id: string }) => null;
  difference: (input: { before: string; after: string }) => WordChange[];
}

export type Input<Name extends keyof Calls> = Parameters<Calls[Name]>[0];
export type Output<Name extends keyof Calls> = ReturnType<Calls[Name]>;

export interface Failure {
  code: string;
  message: string;
}

export interface Words {
  code: string;
  direction: 'ltr' | 'rtl';
  /** All languages that the editor speaks. */
  codes: string[];
  texts: Record<string, string>;
}

export interface Language {
  code: string;
  name: string;
  direction: 'ltr' | 'rtl';
}

export interface SiteFacts {
  /** Tells this site's unsaved text from that of another which was edited on the same port. */
  id: string;
  title: string;
  languages: Language[];
  defaultLanguage: string;
  /** The configured machine translation. */
  provider?: string;
}

export interface Target {
  id: string;
  language: string;
}

/** With the hash of the file that the request is based on. */
export interface Based extends Target {
  version: string;
}

export interface WordChange {
  type: 'same' | 'added' | 'removed';
  text: string;
}

// The overview

/** Most urgent first. */
export const STATES = ['outdated', 'draft', 'missing', 'untracked', 'done'] as const;
export type State = (typeof STATES)[number];

export const ROWS_PER_PAGE = 50;

export interface Filter {
  language?: string;
  state?: State;
  name?: string;
  offset?: number;
}

export interface Cell {
  language: string;
  state: State;
  wordsLeft: number;
  file: string;
  /** What to translate. Absent for an original. */
  document?: string;
  /** What to write. Absent where there is no such page. */
  page?: string;
}

export interface Row {
  kind: 'page' | 'strings' | 'values';
  title: string;
  titleLanguage: string;
  file: string;
  /** The original, to write. */
  page?: string;
  cells: Cell[];
}

export interface Overview {
  progress: { language: string; words: number; wordsLeft: number; hasWork: boolean }[];
  /** The rows that each state would give, under the rest of the filter. */
  counts: Record<State, number>;
  total: number;
  rows: Row[];
  /** Pages that cannot be read. */
  broken: { page: string; message: string }[];
}

// Translating

/** By the name of the plural form. A unit without such forms has only `other`. */
export type Texts = Record<string, string>;

export type Action =
  | { action: 'translate'; texts: Texts }
  | { action: 'keep' | 'follow' }
  | { action: 'pair'; passage: string | null };

export interface Unit {
  id: string;
  basis: string;
  kind: string;
  /** `machine` is a machine's text in a draft, which no person has seen to yet. */
  state: 'done' | 'added' | 'changed' | 'removed' | 'machine';
  /** The name of a header, string or value. */
  name: string | null;
  source: Texts | null;
  /** How the original changed since it was translated. */
  difference: WordChange[] | null;
  /** With every form of the language, empty where there is no translation. */
  texts: Texts;
  certain: boolean;
  passage: string | null;
}

export interface Sheet extends Based {
  kind: Row['kind'];
  title: string;
  file: string;
  sourceLanguage: string;
  state: State;
  page?: string;
  units: Unit[];
  /** What an uncertain unit can be paired with. */
  passages: { id: string; line: number; text: string }[];
}

export interface Suggestion {
  texts: Texts;
  /** A file or a provider. */
  from: string;
  isMachine: boolean;
}

export interface Hints {
  suggestions: Suggestion[];
  terms: { term: string; translation: string }[];
}

export interface Findings {
  /** What stands in the way of a save. */
  problems: string[];
  missedTerms: string[];
}

// Writing

export const TEXT_FIELDS = ['title', 'description', 'date', 'author', 'tags'] as const;
export const SWITCH_FIELDS = ['draft', 'hidden'] as const;
export type FieldName = (typeof TEXT_FIELDS)[number] | (typeof SWITCH_FIELDS)[number];
/** A header that no field can hold, such as a title in several languages, is left out. */
export type Fields = Partial<Record<FieldName, string | boolean>>;

/** The file is `head` with the `fields` set in it, then `body`. */
export interface PageDraft {
  head: string;
  fields: Fields;
  body: string;
}

export interface PageText extends Based, PageDraft {
  file: string;
  /** What a rename would change. Absent for a page that cannot be renamed. */
  name?: string;
  /** What to open to translate it. */
  document?: string;
}

export interface Preview {
  /** The draft's head with its fields set. Absent where the header is broken, or was typed into the body. */
  head?: string;
  fields: Fields;
  url?: string;
  problem?: string;
}

export const UPLOAD_TYPES = ['png', 'jpg', 'gif', 'webp', 'avif'] as const;
export const UPLOAD_MEGABYTES = 10;

export interface Deleted {
  id: string;
  title: string;
  file: string;
  /** ISO 8601. */
  time: string;
}
