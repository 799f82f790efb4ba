import { buffer } from 'node:stream/consumers';
import { dump } from 'js-yaml';
import type { MarkdownIt } from 'markdown-it';
import { PicoglotError, createMarkdown, decodeText, openFile, splitHeader } from 'picoglot';
import { YamlTranslate } from 'picoglot/yaml';
import { allBlocks, languageOf } from './blocks.js';
import { readOptions, type ConvertOptions, type Given } from './convert-options.js';
import { extract, readManuscript, type Manuscript } from './extract.js';
import { DEFAULT_TEMPLATE, htmlDocument } from './html-document.js';
import { normalizeCode } from './mark.js';
import { languageMarks } from './markup.js';
import { filterHeader, headElements, type Header } from './metadata.js';
import { reportStrays } from './strays.js';

/** Links to other sites keep their endings. */
function rewriteLinks(parser: MarkdownIt, suffixes: ConvertOptions['linkSuffixes']): void {
  parser.core.ruler.push('link_suffixes', ({ tokens }) => {
    for (const token of tokens.flatMap(({ children }) => children ?? [])) {
      const href = token.type === 'link_open' ? String(token.attrGet('href')) : '';
      const [target = ''] = href.split(/[?#]/, 1);
      const pair = suffixes.find(({ from }) => target.endsWith(from));
      if (pair && !/^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(href))
        token.attrSet('href', target.slice(0, -pair.from.length) + pair.to + href.slice(target.length));
    }
  });
}

function logLanguages(manuscript: Manuscript, file: string, { languages, log }: ConvertOptions): void {
  const marked = new Set<string>();
  for (const block of allBlocks(manuscript.blocks)) marked.add(normalizeCode(languageOf(block, manuscript)));
  marked.delete('');
  const found = [...marked].join(', ');
  log('info', `${file}: ${found ? `Blocks are marked ${found}.` : 'No block is marked with a language.'}`);
  for (const language of found ? languages : []) {
    if (!marked.has(normalizeCode(language)))
      log('warn', `${file}: No block is marked ${language}; the file has ${found}.`);
  }
}

function inOneLanguage(header: Header, language: string | undefined, file: string): Header {
  const flatten = (key: string, value: unknown): [string, unknown][] =>
    key === 'translations'
      ? [[key, value]]
      : Object.entries(new YamlTranslate().getYamlContent({ [key]: value }, language) as Header);
  try {
    return Object.fromEntries(Object.entries(header).flatMap(([key, value]) => flatten(key, value)));
  } catch (error) {
    throw new PicoglotError({ code: 'translations-malformed', file, message: (error as Error).message });
  }
}

function convert(text: string, file: string, options: ConvertOptions): string {
  const { format, keeps, languages, languageKey, report } = options;
  const { header: written, body, bodyLine } = splitHeader(text, file, report);
  const parser = createMarkdown().use(languageMarks, { ...options, applies: () => true });
  const manuscript = readManuscript(body, parser, languageKey);
  reportStrays(manuscript, file, bodyLine, report);
  logLanguages(manuscript, file, options);

  const filtered = filterHeader(written, keeps, languageKey);
  const needsOne = format === 'html' || languages.length === 1;
  const header = needsOne ? inOneLanguage(filtered, languages[0], file) : filtered;
  const markdown = extract(manuscript, { ...options, format: format === 'html' ? 'kramdown' : format });
  if (format !== 'html') {
    const isUnchanged = JSON.stringify(header) === JSON.stringify(written);
    const asWritten = text.slice(0, text.length - body.length);
    return (isUnchanged ? asWritten : `---\n${dump(header, { lineWidth: -1 })}---\n`) + markdown;
  }

  rewriteLinks(parser, options.linkSuffixes);
  const parts = { header, head: headElements(header), content: parser.render(markdown, {}) };
  return options.isDocument ? htmlDocument(parts, options) : parts.head + parts.content;
}

export async function runConvert(file: string | undefined, given: Given): Promise<string> {
  if (given.showDefaultHtmlTemplate) return DEFAULT_TEMPLATE;
  const options = readOptions(given);
  options.log('debug', `The options are ${JSON.stringify(options)}.`);
  if (file && file !== '-') return convert(openFile(file).text(options.report), file, options);
  return convert(decodeText(await buffer(process.stdin)).text, 'standard input', options);
}
