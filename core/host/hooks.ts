// What each hook may return. A wrong value is refused at once, where the plugin can still be named.
import type { Plugin } from '../plugin.js';
import { isRecord } from '../values.js';

export type HookName = Extract<keyof Plugin, `on${string}`>;

export type Rule = [expected: string, accepts: (value: unknown) => boolean];

const isDraft = (value: unknown): boolean => typeof (Object(value) as { id?: unknown }).id === 'string';
const TEXT: Rule = ['a string', (value) => typeof value === 'string'];
const OBJECT: Rule = ['an object', isRecord];
const PAGE: Rule = ['a page', isDraft];

export const HOOK_RESULTS: Record<HookName, Rule> = {
  onConfigLoaded: OBJECT,
  onMetaHeaders: OBJECT,
  onSinglePageLoaded: [
    'a page, a list of pages, null',
    (value) => value === null || [value].flat().every(isDraft),
  ],
  onSiteLoaded: ['anything', () => true],
  onSiteReady: ['anything', () => true],
  onRequestUrl: TEXT,
  onPageMissing: PAGE,
  onCurrentPageDiscovered: PAGE,
  // Looking at every item would make each request cost as much as the site holds.
  onPagesLoaded: ['a list of pages', (value) => Array.isArray(value) && (!value.length || isDraft(value[0]))],
  onContentPrepared: TEXT,
  onContentParsed: TEXT,
  onPageRendering: [
    '{ template, variables }',
    (view) => isRecord(view) && typeof view.template === 'string' && isRecord(view.variables),
  ],
  onPageRendered: TEXT,
};

export const TARGET_RESULT: Rule = [
  '{ page }, { file }, { redirect }',
  (value) => {
    const { page, file, redirect } = Object(value) as Record<string, unknown>;
    return !value || isDraft(page) || typeof (file ?? redirect) === 'string';
  },
];

export const ROUTE_RESULT: Rule = [
  '{ type, body } with text or bytes as its body, { file }, a page',
  (value) => {
    const { type, body, file } = Object(value) as Record<string, unknown>;
    const hasBody = typeof body === 'string' || body instanceof Uint8Array;
    return !value || (hasBody && typeof type === 'string') || typeof file === 'string' || isDraft(value);
  },
];
