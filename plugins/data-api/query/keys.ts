// The `keys` parameter, and the building of objects with those keys alone.
import { Html } from 'picoglot';
import { quote, refusing, unknownKey, type Refuse } from '../api-error.js';
import { commaList } from './comma-list.js';
import { HTML_SCHEMA, type Field, type Shape, type Viewer } from '../objects/shape.js';

type Path = readonly string[];
type Build<Source> = (source: Source) => Record<string, unknown>;

interface Selection {
  paths: readonly Path[];
  excludes: boolean;
}

const EVERYTHING: Selection = { paths: [], excludes: true };

function checkPath(path: Path, shape: Shape<never>, offset: number, refuse: Refuse): void {
  const [name = '', ...rest] = path;
  const field = shape.fields.get(name) ?? refuse(offset, unknownKey(name, shape.fields.keys()));
  if (rest.length === 0) return;
  const inner = offset + name.length + 1;
  if ('shape' in field) checkPath(rest, field.shape, inner, refuse);
  else refuse(inner, `${name} is no object, so it has no key ${quote(rest.join('.'))}.`);
}

function parseKeys(text: string, shape: Shape<never>): Selection {
  const refuse = refusing('keys', text);
  const excludes = text.trimStart().startsWith('!');
  const paths = commaList(text).map(({ item, offset }) => {
    const name = item.replace(/^!\s*/, '');
    if (name !== item && !excludes)
      refuse(offset, '"!" belongs at the start, and excludes all keys after it.');
    const path = name.split('.');
    checkPath(path, shape, offset + item.length - name.length, refuse);
    return path;
  });
  return { paths, excludes };
}

/** What is selected of one field. Nothing if it is left out. */
function within({ paths, excludes }: Selection, name: string): Selection | undefined {
  const own = paths.filter(([first]) => first === name).map((path) => path.slice(1));
  if (own.some((path) => path.length === 0)) return excludes ? undefined : EVERYTHING;
  return own.length > 0 || excludes ? { paths: own, excludes } : undefined;
}

function reader<Source>(
  field: Field<Source>,
  selection: Selection,
  viewer: Viewer,
): (source: Source) => unknown {
  if ('schema' in field) {
    return viewer.inTemplate && field.schema === HTML_SCHEMA
      ? (source) => new Html(field.read(source, viewer) as string)
      : (source) => field.read(source, viewer);
  }
  const build = builder(field.shape, selection, viewer);
  // The posts of a list share their languages, tags and authors.
  const built = new Map<unknown, object>();
  const once = (nested: unknown): object => {
    let value = built.get(nested);
    if (!value) built.set(nested, (value = build(nested as never)));
    return value;
  };
  return field.isList
    ? (source) => (field.read(source, viewer) as unknown[]).map(once)
    : (source) => once(field.read(source, viewer));
}

function builder<Source>(shape: Shape<Source>, selection: Selection, viewer: Viewer): Build<Source> {
  const readers = [...shape.fields].flatMap(([name, field]) => {
    const inner = within(selection, name);
    return inner ? [{ name, read: reader(field, inner, viewer) }] : [];
  });
  return (source) => {
    const result: Record<string, unknown> = {};
    for (const { name, read } of readers) {
      // A template that lists titles should not pay for rendering and counting every post.
      if (viewer.inTemplate && (name === 'content' || name === 'words'))
        Object.defineProperty(result, name, { enumerable: true, get: () => read(source) });
      else result[name] = read(source);
    }
    return result;
  };
}

/** For one request. A field that `keys` leaves out is never computed. */
export const selectKeys = <Source>(
  keys: string | undefined,
  shape: Shape<Source>,
  viewer: Viewer,
): Build<Source> => builder(shape, keys === undefined ? EVERYTHING : parseKeys(keys, shape), viewer);
