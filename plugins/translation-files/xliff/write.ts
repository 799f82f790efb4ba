import type { Engine, Summary } from '../../translate/index.js';
import type { Export, Outgoing } from '../entries.js';
import { toId } from './ids.js';
import { Tags } from './tags.js';
import { escapeXml } from './xml.js';

const attributes = (values: Record<string, string>): string =>
  Object.entries(values)
    .map(([name, value]) => ` ${name}="${escapeXml(value, 'attribute')}"`)
    .join('');

const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

function transUnit(entry: Outgoing, sourceFile: string, engine: Engine): string[] {
  const { key, unit, source, before, translation, target, finished } = entry;
  const tags = new Tags(entry, engine);
  const state = finished ? 'translated' : 'needs-review-translation';
  const context = (type: string, value: string) =>
    `<context context-type="${type}">${escapeXml(value)}</context>`;
  const alternative = (values: Record<string, string>, from: string, to: string) =>
    `<alt-trans${attributes({ ...values, 'xml:space': 'preserve' })}>` +
    `<source>${tags.toXml(from)}</source><target>${tags.toXml(to)}</target></alt-trans>`;
  const own = { id: toId(key, unit.basis), resname: key, ...(finished && { approved: 'yes' }) };
  const lines = [
    `<source>${tags.toXml(source)}</source>`,
    target && `<target state="${state}">${tags.toXml(target)}</target>`,
    `<context-group purpose="location">${context('sourcefile', sourceFile)}` +
      `${entry.line ? context('linenumber', String(entry.line)) : ''}</context-group>`,
    ...entry.notes.map((note) => `<note>${escapeXml(note)}</note>`),
    before && translation && alternative({ alttranstype: 'previous-version' }, before, translation),
    ...entry.suggestions.map(({ text, origin }) => alternative({ origin }, source, text)),
  ];
  return [
    `<trans-unit${attributes({ ...own, 'xml:space': 'preserve' })}>`,
    ...indented(lines.flatMap((line) => line || [])),
    '</trans-unit>',
  ];
}

function file(about: Pick<Summary, 'sourceFile' | 'sourceLanguage' | 'language'>, units: string[]): string[] {
  const values = {
    original: about.sourceFile,
    'source-language': about.sourceLanguage,
    'target-language': about.language,
    datatype: 'plaintext',
  };
  return [`<file${attributes(values)}>`, ...indented(['<body>', ...indented(units), '</body>']), '</file>'];
}

export function writeXliff(contents: Export, engine: Engine): string {
  const files = contents.documents.flatMap(({ document, entries }) =>
    file(
      document,
      entries.flatMap((entry) => transUnit(entry, document.sourceFile, engine)),
    ),
  );
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2" version="1.2">',
    // The schema asks for at least one file.
    ...indented(files.length > 0 ? files : file({ ...contents, sourceFile: contents.title }, [])),
    '</xliff>\n',
  ].join('\n');
}
