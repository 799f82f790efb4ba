import type MiniSearch from 'minisearch';
import type SearchableMap from 'minisearch/SearchableMap';

export interface TextDocument {
  /** Unique. It breaks ties. */
  readonly route: string;
  readonly title: string;
  readonly text: string;
}

export interface Wanted {
  hasWord(word: string): boolean;
  readonly phrases: readonly string[];
}

export interface Found<Document> {
  readonly documents: readonly Document[];
  readonly wanted: Wanted;
}

export class TextIndex<Document extends TextDocument> {
  constructor(options: {
    MiniSearch: typeof MiniSearch;
    SearchableMap: typeof SearchableMap;
    language: string;
    stem: ((word: string) => string) | undefined;
  });
  add(document: Document): void;
  /** Takes the very object that was added. */
  remove(document: Document): void;
  search(query: string): Found<Document>;
}
