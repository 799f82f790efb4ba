// Each object of the API is declared once. Responses, the `keys` parameter and openapi.json all follow from that.
import type { RequestContext } from 'picoglot';
import type { Language } from '../../multi-language/index.js';

/** For whom an object is built. */
export interface Viewer {
  readonly ctx: RequestContext;
  readonly language: Language;
  readonly inTemplate: boolean;
}

export type Schema = Record<string, unknown>;

export type Field<Source> = { read: (source: Source, viewer: Viewer) => unknown; description: string } & (
  | { schema: Schema }
  /** `read` gives the source of the nested object, or a list of such. */
  | { shape: Shape<never>; isList: boolean }
);

export interface Shape<Source> {
  readonly name: string;
  readonly fields: ReadonlyMap<string, Field<Source>>;
}

export const shape = <Source>(name: string, fields: Record<string, Field<Source>>): Shape<Source> => ({
  name,
  fields: new Map(Object.entries(fields)),
});

type Scalar<Value> = <Source>(
  description: string,
  read: (source: Source, viewer: Viewer) => Value,
) => Field<Source>;

const scalar =
  <Value>(schema: Schema): Scalar<Value> =>
  (description, read) => ({ schema, description, read });

export const HTML_SCHEMA: Schema = { type: 'string', contentMediaType: 'text/html' };

export const integer = scalar<number>({ type: 'integer' });
export const boolean = scalar<boolean>({ type: 'boolean' });
export const text = scalar<string>({ type: 'string' });
export const html = scalar<string>(HTML_SCHEMA);
export const integerOrNull = scalar<number | null>({ type: ['integer', 'null'] });
export const booleanOrNull = scalar<boolean | null>({ type: ['boolean', 'null'] });
export const textOrNull = scalar<string | null>({ type: ['string', 'null'] });

export const object = <Source, Nested>(
  description: string,
  nested: Shape<Nested>,
  read: (source: Source, viewer: Viewer) => Nested,
): Field<Source> => ({ shape: nested, isList: false, description, read });

export const list = <Source, Nested>(
  description: string,
  nested: Shape<Nested>,
  read: (source: Source, viewer: Viewer) => readonly Nested[],
): Field<Source> => ({ shape: nested, isList: true, description, read });
