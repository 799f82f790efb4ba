// The files that hold `translations:` nodes: data files, theme settings and page headers.
import { PicoglotError, isRecord, memoize, parseYaml, splitHeader } from 'picoglot';
import type { DataDocument, Site, SourceFile } from 'picoglot';
import { nodesIn, type TranslationsNode } from '../../yaml-translations/index.js';

export interface Nodes {
  nodes: TranslationsNode[];
  lineOf: DataDocument['lineOf'];
}

export interface ValueFile extends Nodes {
  file: SourceFile;
  /** The languages that need its values. */
  codes: readonly string[];
  /** The one key that may hold them. */
  below?: string;
}

export const syntaxOf = (file: string): 'yaml' | 'page' =>
  /\.(?:ya?ml|json)$/i.test(file) ? 'yaml' : 'page';

function nodesOf(document: DataDocument | undefined, file: string, below?: string): Nodes {
  const value = below && isRecord(document?.value) ? document.value[below] : document?.value;
  const lineOf = (path: readonly PropertyKey[]) => document?.lineOf(path);
  return { nodes: nodesIn(value, below ? [below] : [], { file, lineOf }), lineOf };
}

/** For YAML, JSON and pages, which are the files that can be changed. */
export function readNodes(source: SourceFile, below?: string): Nodes {
  const [text, file] = [source.text(), source.label];
  if (syntaxOf(source.path) === 'yaml') return nodesOf(parseYaml(text, { file }), file, below);
  const { header, lineOf } = splitHeader(text, file);
  return {
    nodes: Object.entries(header).flatMap(([key, value]) => nodesIn(value, [key], { file, lineOf })),
    lineOf,
  };
}

function candidatesOf(site: Site): (Pick<ValueFile, 'file' | 'codes' | 'below'> & { isPage?: true })[] {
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
    ...[...data, site.theme.files.get('pico-theme.yml') ?? []].flat().map((file) => ({ file, codes })),
    ...config.map((file) => ({ file, codes, below: 'theme_config' })),
    ...[...codesByFile].map(([file, own]) => ({
      file,
      codes: codes.filter((code) => own.includes(code)),
      isPage: true as const,
    })),
  ];
}

/** A file that cannot be read is reported, and left out. */
export const valueFilesOf = memoize(async (site: Site): Promise<ValueFile[]> => {
  const found: ValueFile[] = [];
  for (const { isPage, ...candidate } of candidatesOf(site)) {
    try {
      const { file, below } = candidate;
      const nodes = isPage ? readNodes(file) : nodesOf(await site.readData(file), file.label, below);
      if (nodes.nodes.length > 0) found.push({ ...candidate, ...nodes });
    } catch (error) {
      if (!(error instanceof PicoglotError)) throw error;
      site.report(error);
    }
  }
  return found;
});
