// A form in one language, read from content/_data/forms/<name>.yml.
import { memoize, type Problem, type Site } from 'picoglot';
import { formSchema, unknownKeys, type FormFile } from './schema.js';

export const FOLDER = '_data/forms/';

const MOST_CHARACTERS = { line: 300, textarea: 10_000 };

type FieldFile = FormFile['fields'][number];

export interface Field {
  readonly name: string;
  readonly type: NonNullable<FieldFile['type']>;
  readonly required: boolean;
  readonly label: string;
  readonly hint?: string;
  readonly options: readonly { value: string; label: string }[];
  readonly maxLength: number;
}

export interface Form extends Omit<FormFile, 'fields'> {
  readonly name: string;
  readonly language: string;
  readonly fields: readonly Field[];
  /** Where a key stands in the form's file. */
  placeOf(...keyPath: PropertyKey[]): Pick<Problem, 'file' | 'line'>;
}

/** Without a form where the file is unsound. */
interface Reading {
  form?: Form;
  problems: Problem[];
}

export const ownersLanguage = (site: Site): string =>
  site.has('MultiLanguage')
    ? site.api('MultiLanguage').default.code
    : (site.config.locale?.split(/[.@]/)[0] ?? 'en');

export const formNames = memoize((site: Site): string[] =>
  [...site.contentFiles.keys()].flatMap((name) =>
    name.startsWith(FOLDER) ? name.slice(FOLDER.length).replace(/\.\w+$/, '') : [],
  ),
);

/** An option's value is its text in the owner's language, so that all readers' choices are stored alike. */
function toField(written: FieldFile, owners: Field | undefined): Field {
  const { name, type = 'text', required = false, label = name, hint } = written;
  const options = (written.options ?? []).map((option, at) => {
    if (typeof option !== 'string') return { value: option.value, label: option.label ?? option.value };
    const isParallel = owners?.options.length === written.options?.length;
    return { value: (isParallel ? owners?.options[at]?.value : undefined) ?? option, label: option };
  });
  const maxLength = written.max_length ?? MOST_CHARACTERS[type === 'textarea' ? type : 'line'];
  return { name, type, required, label, hint, options, maxLength };
}

const spell = (path: readonly PropertyKey[]): string =>
  path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
    .join('')
    .slice(1) || 'The form';

function read(site: Site, name: string, language: string): Reading {
  const file = site.api('SiteData').file(`forms/${name}`, language);
  // SiteData has reported why it cannot read the file.
  if (!file) return { problems: [] };
  const placeOf: Form['placeOf'] = (...path) => file.placeOf(...path);
  const { data, error } = formSchema.safeParse(file.value);
  const problems: Problem[] = [
    ...(error?.issues ?? []).map(({ path, message }): Problem => ({
      code: 'form-invalid',
      severity: 'error',
      ...placeOf(...path),
      message: `${spell(path)} ${message}.`,
    })),
    ...unknownKeys(file.value).map((path) => ({
      code: 'form-key',
      ...placeOf(...path),
      message: `${spell(path)} is no setting of a form, and has no effect.`,
    })),
  ];
  if (!data) return { problems };
  const owners =
    language === ownersLanguage(site) ? undefined : readForm(site, name, ownersLanguage(site)).form;
  const fields = data.fields.map((each) =>
    toField(
      each,
      owners?.fields.find((field) => field.name === each.name),
    ),
  );
  return { form: { ...data, name, language, fields, placeOf }, problems };
}

const readings = memoize((_: Site) => new Map<string, Reading>());

/** `name` is one of `formNames`. */
export function readForm(site: Site, name: string, language: string): Reading {
  const key = `${language} ${name}`;
  const reading = readings(site).get(key) ?? read(site, name, language);
  readings(site).set(key, reading);
  return reading;
}
