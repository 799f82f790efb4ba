// The state of `translations:` nodes, in data files, theme settings and page headers.
import { PicoglotError, isRecord, splitHeader, toText } from 'picoglot';
import type { DataDocument, Site, SourceFile } from 'picoglot';
import { entryFor, formatPath, nodesIn, type TranslationsNode } from '../yaml-translations/index.js';
import { valueHash } from './hash.js';
import { stateOfHash, type Row, type Status } from './states.js';

interface Source {
  file: SourceFile;
  codes: readonly string[];
  nodes: () => Promise<Found> | Found;
}
interface Found {
  nodes: TranslationsNode[];
  lineOf?: DataDocument['lineOf'];
}

export function headerNodes(text: string, file: string): Required<Found> {
  const { header, lineOf } = splitHeader(text, file);
  const nodes = Object.entries(header).flatMap(([key, value]) => nodesIn(value, [key], { file, lineOf }));
  return { nodes, lineOf };
}

async function dataNodes(site: Site, file: SourceFile, below?: string): Promise<Found> {
  const document = await site.readData(file);
  const value = below && isRecord(document?.value) ? document.value[below] : document?.value;
  const lineOf = (path: readonly PropertyKey[]) => document?.lineOf(path);
  return { nodes: nodesIn(value, below ? [below] : [], { file: file.label, lineOf }), lineOf };
}

function sourcesOf(site: Site): Source[] {
  const codes = site.api('MultiLanguage').all.map(({ code }) => code);
  const data = [...site.contentFiles].flatMap(([name, file]) => (name.startsWith('_data/') ? file : []));
  const configName = site.placeOf('theme_config').file;
  const config = [...(configName ? site.files('config').values() : [])].filter(
    ({ label }) => label === configName,
  );
  // A header is needed only in the languages of its own file.
  const codesByFile = new Map<SourceFile, string[]>();
  for (const { file, language } of [...site.pages, ...site.errorPages]) {
    if (file?.text().includes('translations'))
      codesByFile.set(file, [...(codesByFile.get(file) ?? []), language]);
  }
  return [
    ...[...data, site.theme.files.get('pico-theme.yml') ?? []]
      .flat()
      .map((file) => ({ file, codes, nodes: () => dataNodes(site, file) })),
    ...config.map((file) => ({ file, codes, nodes: () => dataNodes(site, file, 'theme_config') })),
    ...[...codesByFile].map(([file, own]) => ({
      file,
      codes: codes.filter((code) => own.includes(code)),
      nodes: () => headerNodes(file.text(), file.label),
    })),
  ];
}

function stateOf(
  { entries, original }: TranslationsNode,
  code: string,
  isDefault: boolean,
): Pick<Row, 'state' | 'original'> {
  const entry = entryFor(entries, code);
  const repeatsDefault =
    isDefault && original.language === 'default' && (!entry || entry.value === original.value);
  if (entry === original || repeatsDefault) return { state: 'done', original: true };
  if (!entry?.shown) return { state: 'missing' };
  const state = stateOfHash(toText(entry.fields?.[`${entry.shown}OriginalHash`]), () =>
    valueHash(original.value),
  );
  return { state: entry.shown === 'suggestion' && state !== 'outdated' ? 'draft' : state };
}

export async function valueRows(site: Site): Promise<Status['values']> {
  const rows: Status['values'] = [];
  const { code: defaultCode } = site.api('MultiLanguage').default;
  for (const { file, codes, nodes: read } of sourcesOf(site)) {
    try {
      const { nodes, lineOf } = await read();
      for (const node of nodes) {
        for (const language of codes) {
          const line = lineOf?.(entryFor(node.entries, language)?.path ?? node.path);
          const state = stateOf(node, language, language === defaultCode);
          rows.push({ path: formatPath(node.path), language, ...state, file: file.label, line });
        }
      }
    } catch (error) {
      if (!(error instanceof PicoglotError)) throw error;
      site.report(error);
    }
  }
  return rows;
}
