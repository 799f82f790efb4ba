import { po, type GetTextTranslation } from 'gettext-parser';
import type { Export, Outgoing } from '../entries.js';
import { BASIS, COUNT_HEADER, END, hideReserved } from './marks.js';

const ESCAPES: Record<string, string> = { '\n': 'n', '\r': 'r', '\t': 't' };

const quoted = (text: string): string =>
  `"${hideReserved(text).replace(/["\\\n\r\t]/g, (character) => `\\${ESCAPES[character] ?? character}`)}"`;

/** gettext splits references at spaces, unless the name is isolated. */
function referenceTo(file: string, line: number | null): string {
  return `${/\s/.test(file) ? `\u2068${file}\u2069` : file}${line ? `:${line}` : ''}`;
}

function toMessage(entry: Outgoing, sourceFile: string): GetTextTranslation {
  const { key, unit, source, before, target } = entry;
  const isFuzzy = !entry.finished && target !== '';
  const suggestions = entry.suggestions.map(({ text, origin }) => `Suggestion (${origin}): ${text}`);
  return {
    msgctxt: key,
    msgid: hideReserved(source),
    msgstr: [hideReserved(target)],
    comments: {
      extracted: hideReserved([...entry.notes, ...suggestions, `${BASIS} ${unit.basis}`].join('\n')),
      reference: referenceTo(sourceFile, entry.line),
      flag: isFuzzy ? 'fuzzy' : '',
      previous: isFuzzy && before ? `msgid ${quoted(before)}` : '',
    },
  };
}

const posixCode = (code: string): string => code.replaceAll('-', '_');

export function writePo({ title, language, sourceLanguage, documents }: Export): string {
  const messages = documents.flatMap(({ document, entries }) =>
    entries.map((entry) => toMessage(entry, document.sourceFile)),
  );
  // No date, so that the same site gives the same file.
  const headers = {
    'Project-Id-Version': title.replace(/\s+/g, ' '),
    'PO-Revision-Date': '',
    'Last-Translator': '',
    'Language-Team': '',
    Language: posixCode(language),
    'MIME-Version': '1.0',
    'Content-Type': 'text/plain; charset=UTF-8',
    'Content-Transfer-Encoding': '8bit',
    'X-Source-Language': posixCode(sourceLanguage),
    [COUNT_HEADER]: String(messages.length),
  };
  // Each message is filed under its own context, so the order is ours.
  const translations = Object.fromEntries(messages.map((message) => [message.msgctxt ?? '', { message }]));
  const obsolete = { '': { [END]: { msgid: END, msgstr: [END] } } };
  return po.compile({ charset: 'utf-8', headers, translations, obsolete }).toString();
}
