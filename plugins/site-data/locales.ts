// _data/locales.yml as a source of language settings.
import {
  isRecord,
  toText,
  type Config,
  type DataDocument,
  type LoadContext,
  type SourceFile,
} from 'picoglot';
import { DATA_FOLDER, parseDataFile } from './data-files.js';

const CODE = /^[a-z]{2,3}(?:[-_][a-z\d]{1,8}){0,4}$/i;
const FIELD_BY_SETTING = { languages: 'name', site_titles: 'site_title', date_formats: 'date_format' };

/** The same for `pt_br` and `pt-BR`. */
export const anySpelling = (name: string): string => name.toLowerCase().replaceAll('_', '-');

type Locale = [code: string, fields: Record<string, unknown>];

function localesIn(document: DataDocument, { label: file }: SourceFile, { report }: LoadContext): Locale[] {
  const refuse = (message: string, ...path: string[]): [] => {
    const line = document.lineOf(path) ?? 1;
    const hint = 'Write one entry for each language: "fr: { name: Français, site_title: Mon site }".';
    report({ code: 'locales-invalid', severity: 'error', file, line, message, hint });
    return [];
  };
  if (document.value === null) return [];
  if (!isRecord(document.value)) return refuse('The file must be a map by language code.');
  return Object.entries(document.value).flatMap(([code, fields]): Locale[] => {
    if (!CODE.test(code)) return refuse(`"${code}" is not a language code such as en or pt-BR.`, code);
    if (Array.isArray(fields)) return refuse(`${code} must be a map or a name, not a list.`, code);
    return [[code, isRecord(fields) ? fields : { name: fields }]];
  });
}

/** Fills in, language by language, what the config leaves open. */
export async function applyLocales(config: Config, ctx: LoadContext): Promise<void> {
  const file = ['json', 'yaml', 'yml']
    .map((extension) => ctx.contentFiles.get(`${DATA_FOLDER}locales.${extension}`))
    .find(Boolean);
  const document = file && (await parseDataFile(ctx, file));
  const locales = document ? localesIn(document, file, ctx) : [];

  for (const [setting, field] of Object.entries(FIELD_BY_SETTING)) {
    const configured = config[setting] ?? {};
    if (!isRecord(configured)) continue;
    const values = { ...configured };
    for (const [code, fields] of locales) {
      const key = Object.keys(values).find((each) => anySpelling(each) === anySpelling(code)) ?? code;
      const value = toText(fields[field]);
      if (value || setting === 'languages') values[key] ??= value || null;
    }
    if (Object.keys(values).length > 0) config[setting] = values;
  }
}
