import type { Found, TextDocument } from './text-index.js';

export type MarkupNode = string | [tag: string, attributes: Record<string, string>, ...MarkupNode[]];

export interface Answer {
  total: number;
  page: number;
  pages: number;
  /** Every second piece of a snippet is a match. */
  results: { title: string; url: string; snippet: string[] }[];
}

export function pageOfResults<Document extends TextDocument>(
  found: Found<Document>,
  asked: string | undefined,
  urlOf: (document: Document) => string,
): Answer;
export function snippetNodes(pieces: readonly string[]): MarkupNode[];
export function resultNodes(
  answer: Answer,
  strings: Readonly<Record<string, string>>,
  pageUrl: (page: number) => string,
): MarkupNode[];
