// The common headers of a page, as the fields of a form.
import { applyEdits, splitHeader, toSwitch, toText, type Site } from 'picoglot';
import { loadTools, type HeaderValue } from '../../translate/index.js';
import { SWITCH_FIELDS, TEXT_FIELDS, type Fields, type PageDraft } from '../browser/protocol.js';

type Header = Record<string, unknown>;

const valueIn = (header: Header, name: string): unknown =>
  Object.entries(header).find(([key]) => key.toLowerCase() === name)?.[1];
const isScalar = (value: unknown): boolean => typeof value !== 'object' || value === null;

function fieldsOf(header: Header): Fields {
  const fields: Fields = {};
  for (const name of TEXT_FIELDS) {
    const value = valueIn(header, name);
    if (isScalar(value)) fields[name] = toText(value);
    else if (
      name === 'tags' &&
      Array.isArray(value) &&
      value.every((tag) => isScalar(tag) && !toText(tag).includes(','))
    )
      fields.tags = value.map(toText).filter(Boolean).join(', ');
  }
  for (const name of SWITCH_FIELDS) {
    const value = valueIn(header, name);
    if (isScalar(value)) fields[name] = toSwitch(value) ?? Boolean(value);
  }
  return fields;
}

/** Throws if the header cannot be read. */
export function takeApart(text: string, label: string): PageDraft {
  const { header, body: rest } = splitHeader(text, label);
  // The blank lines below a header go with it.
  const body = rest === text ? text : rest.replace(/^\n+/, '');
  return { head: text.slice(0, text.length - body.length), fields: fieldsOf(header), body };
}

/** Other tools read the same files and mind the case, so a new header is spelled as its neighbours are. */
function speller(header: Header, site: Site): (name: string) => string {
  const sample = site.pages.find((page) => page.file && page.bodyLine > 1)?.file;
  const [known = 'Title'] = [header, sample ? splitHeader(sample.text(), sample.label).header : {}].flatMap(
    Object.keys,
  );
  return (name) => (/^[A-Z]/.test(known) ? name.charAt(0).toUpperCase() + name.slice(1) : name);
}

/** The edits that set headers, which are named in lower case. */
export async function headerEdits(
  text: string,
  label: string,
  values: Record<string, HeaderValue>,
  site: Site,
) {
  const spell = speller(splitHeader(text, label).header, site);
  const spelled = Object.entries(values).map(
    ([name, value]) => [name === 'pid' ? name : spell(name), value] as const,
  );
  return (await loadTools()).headerEdits({ label, text: () => text }, Object.fromEntries(spelled));
}

function toValue(name: string, field: string | boolean, header: Header): HeaderValue {
  if (!field) return undefined;
  if (name !== 'tags' || field === true || typeof valueIn(header, name) === 'string') return field;
  return field.split(/[,،，、]/).flatMap((tag) => tag.trim() || []);
}

/** The text of the file. Only a field that differs from its header is written. */
export async function putTogether(
  { head, fields, body }: PageDraft,
  label: string,
  site: Site,
): Promise<string> {
  const text = head + (body && head && !head.endsWith('\n') ? '\n' : '') + body;
  const { header } = splitHeader(text, label);
  const present: Record<string, unknown> = fieldsOf(header);
  const changed = Object.entries(fields).filter(
    ([name, field]) => name in present && present[name] !== field,
  );
  if (changed.length === 0) return text;
  const values = Object.fromEntries(changed.map(([name, field]) => [name, toValue(name, field, header)]));
  return applyEdits(text, await headerEdits(text, label, values, site));
}
