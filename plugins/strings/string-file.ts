// Reads one file of strings.
import {
  PicoglotError,
  isRecord,
  memoize,
  parseYaml,
  toText,
  type DataDocument,
  type Files,
  type Problem,
  type Site,
  type SourceFile,
} from 'picoglot';
import { foldCode } from './fallback.js';

export interface StringFile {
  readonly label: string;
  readonly texts: ReadonlyMap<string, string>;
  readonly problems: readonly Problem[];
  lineOf(key: string): number | undefined;
}

const FILE_NAME = /^([a-z]{2,3}(?:[-_][a-z\d]{1,8}){0,4})\.(\w+)$/i;
const YAML_EXTENSIONS = ['yml', 'yaml', 'json'];

/** The files in `folder` that are named after a language. Of two for one language, the stronger is last. */
export function languageFiles(files: Files, folder = '') {
  const found = [...files].flatMap(([name, file]) => {
    const [, code, extension = ''] =
      (name.startsWith(folder) && FILE_NAME.exec(name.slice(folder.length))) || [];
    const rank = YAML_EXTENSIONS.toReversed().indexOf(extension.toLowerCase());
    return code ? [{ code: foldCode(code), file, rank, isYaml: rank >= 0 }] : [];
  });
  return found.sort((a, b) => a.rank - b.rank);
}

function fromDocument({ label }: SourceFile, document: DataDocument, problems: Problem[]): StringFile {
  const { value } = document;
  const texts = new Map<string, string>();
  const lineOf = (key: string): number | undefined => document.lineOf([key]);
  const isBlank = value === null || value === undefined || (Array.isArray(value) && value.length === 0);
  if (!isRecord(value) && !isBlank) {
    const message = 'A file of strings must hold keys with their texts, such as `welcome: Welcome`.';
    problems.push({ code: 'strings-invalid', severity: 'error', file: label, line: 1, message });
  }
  for (const [key, text] of Object.entries(isRecord(value) ? value : {})) {
    if (text === null) continue;
    if (typeof text !== 'object') {
      texts.set(key, toText(text));
      continue;
    }
    problems.push({
      code: 'strings-nested',
      severity: 'error',
      file: label,
      line: lineOf(key),
      message: `"${key}" holds nested keys or a list, but strings must be flat.`,
      hint: `Write \`${key}_${(isRecord(text) && Object.keys(text)[0]) || 'name'}: text\`, and put quotes around a text that starts with { or [.`,
    });
  }
  return { label, texts, problems, lineOf };
}

function unreadable({ label }: SourceFile, error: unknown): StringFile {
  if (!(error instanceof PicoglotError)) throw error;
  return { label, texts: new Map(), problems: [error], lineOf: () => undefined };
}

/** Without quotes, these mark a key that is still to be translated. `Null` is a German word. */
const NO_TEXT = new Set<unknown>(['', 'null', 'NULL', '~']);

/** Reads every value as text, as `True` and `1.10` are words here. */
function parseTexts(source: string, file: string, problems: Problem[]): DataDocument {
  const document = parseYaml(source, { file, textKeys: /^/, report: (problem) => problems.push(problem) });
  const { value } = document;
  if (isRecord(value) && Object.values(value).some((text) => NO_TEXT.has(text))) {
    const typed = parseYaml(source).value as Record<string, unknown>;
    for (const key of Object.keys(value))
      if (NO_TEXT.has(value[key]) && typed[key] === null) value[key] = null;
  }
  return document;
}

export const readYaml = memoize((file: SourceFile): StringFile => {
  const problems: Problem[] = [];
  try {
    const source = file.text((problem) => problems.push(problem));
    return fromDocument(file, parseTexts(source, file.label, problems), problems);
  } catch (error) {
    return unreadable(file, error);
  }
});

/** Reads a format that a plugin brings, such as PHP. Nothing if none does. */
export async function readOtherFormat(file: SourceFile, site: Site): Promise<StringFile | undefined> {
  try {
    const document = await site.readData(file);
    return document && fromDocument(file, document, []);
  } catch (error) {
    return unreadable(file, error);
  }
}
