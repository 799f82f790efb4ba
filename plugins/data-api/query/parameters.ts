import type { Site } from 'picoglot';
import type { Language } from '../../multi-language/index.js';
import { ApiError, quote } from '../api-error.js';
import { FILTER_LIMITS } from './filter-parser.js';
import type { Schema } from '../objects/shape.js';

const LIMIT = { minimum: 1, maximum: 250, default: 25 };
const PAGE = { minimum: 1, maximum: Number.MAX_SAFE_INTEGER, default: 1 };
const ID = { minimum: 0, maximum: Number.MAX_SAFE_INTEGER };

export const PARAMETERS = {
  id: { description: 'Either this or slug is required.', schema: { type: 'integer', ...ID } },
  slug: { description: 'Either this or id is required.', schema: { type: 'string' } },
  search: { description: 'The words to look for.', required: true, schema: { type: 'string', minLength: 1 } },
  language: {
    description: 'A language of the site, else its default. It filters posts and translates the rest.',
    schema: { type: 'string' },
  },
  limit: { description: 'Objects on a page.', schema: { type: 'integer', ...LIMIT } },
  page: { description: 'Which page of the list.', schema: { type: 'integer', ...PAGE } },
  filter: {
    description: `Conditions such as tag.slug=news, joined by & or by |, in at most ${FILTER_LIMITS.depth} levels of parentheses.`,
    schema: { type: 'string', maxLength: FILTER_LIMITS.length },
  },
  sort: {
    description: 'Keys between commas, each with ASC or DESC (the default).',
    schema: { type: 'string' },
  },
  keys: {
    description: 'The keys to return, such as id,tags.name. After a leading !, those to leave out.',
    schema: { type: 'string' },
  },
  pages: {
    description: 'Lists the pages without a date instead.',
    schema: { type: 'boolean', default: false },
  },
} satisfies Record<string, { description: string; required?: boolean; schema: Schema }>;

export type ParameterName = keyof typeof PARAMETERS;

/** The parameters of one call, from a query string or a template. */
export class Parameters {
  constructor(readonly written: (name: ParameterName) => string | undefined) {}

  /** A blank value counts as none, as forms send one for every empty field. */
  text(name: ParameterName): string | undefined {
    const value = this.written(name);
    return value?.trim() ? value : undefined;
  }

  get id(): number | undefined {
    return this.#integer('id', ID);
  }

  get limit(): number {
    return this.#integer('limit', LIMIT) ?? LIMIT.default;
  }

  get page(): number {
    return this.#integer('page', PAGE) ?? PAGE.default;
  }

  get pages(): boolean {
    const value = this.text('pages')?.trim() ?? 'false';
    if (/^(?:true|false|1|0)$/i.test(value)) return /^[t1]/i.test(value);
    throw new ApiError(422, `pages must be true or false, not ${quote(value)}.`);
  }

  language(site: Site): Language | undefined {
    const code = this.text('language')?.trim();
    if (code === undefined) return undefined;
    const languages = site.api('MultiLanguage');
    const language = languages.find(code);
    if (language) return language;
    const codes = languages.all.map((each) => each.code).join(', ');
    throw new ApiError(422, `Unknown language ${quote(code)}. The languages are ${codes}.`);
  }

  #integer(name: ParameterName, { minimum, maximum }: typeof ID): number | undefined {
    const value = this.text(name)?.trim();
    if (value === undefined) return undefined;
    const number = /^\d+$/.test(value) ? Number(value) : NaN;
    if (number >= minimum && number <= maximum) return number;
    throw new ApiError(
      422,
      `${name} must be a whole number from ${minimum} to ${maximum}, not ${quote(value)}.`,
    );
  }
}
