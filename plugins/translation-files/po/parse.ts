// A strict reader. gettext-parser's takes cut-off files, misreads escapes such as \b, and knows no lines.
import { malformed } from '../entries.js';

export interface Message {
  line: number;
  comments: string[];
  /** By keyword, each as its quoted lines. */
  fields: Map<string, string[]>;
}

const LINE = /^(?:(msgctxt|msgid|msgid_plural|msgstr(?:\[\d+\])?)\s*)?"(.*)"$/s;
const ESCAPE = /(?:\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}))+|\\(.?)|"/gs;
const CONTROLS = new Map(Object.entries({ a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }));
/** The keywords that may come straight before each. */
const FOLLOWS: Record<string, readonly string[]> = {
  msgctxt: [''],
  msgid: ['', 'msgctxt'],
  msgid_plural: ['msgid'],
  msgstr: ['msgid'],
  'msgstr[]': ['msgid_plural', 'msgstr[]'],
};

const fromBytes = (escapes: string): string =>
  Buffer.from(
    escapes
      .split('\\')
      .slice(1)
      .map((code) => (code.startsWith('x') ? parseInt(code.slice(1), 16) : parseInt(code, 8))),
  ).toString();

function unescape(text: string, fail: (message: string) => never): string {
  return text.replace(ESCAPE, (match, letter: string | undefined) => {
    if (match === '"') fail('A quotation mark inside a text needs a backslash.');
    if (letter === undefined) return fromBytes(match);
    if (letter === '') fail('A text is not closed.');
    return (
      CONTROLS.get(letter) ?? (`"'\\?`.includes(letter) ? letter : fail(`${match} is no escape of PO files.`))
    );
  });
}

/** `obsolete` holds the lines that start with `#~`. */
export function parsePo(text: string, file: string): { messages: Message[]; obsolete: string[] } {
  const messages: Message[] = [];
  const obsolete: string[] = [];
  let comments: string[] = [];
  let keyword = '';
  let strings: string[] | undefined;
  let line = 0;
  const fail = (message: string): never => {
    throw malformed(file, line, message);
  };
  const isComplete = () => keyword === '' || keyword.startsWith('msgstr');

  for (const [at, raw] of text.split('\n').entries()) {
    const content = raw.trim();
    if (content === '') continue;
    line = at + 1;
    if (content.startsWith('#')) {
      if (!isComplete()) fail('An entry has no msgstr.');
      [keyword, strings] = ['', undefined];
      if (content.startsWith('#~')) {
        obsolete.push(content);
        comments = [];
      } else comments.push(content);
      continue;
    }
    const [, name, quoted = ''] = LINE.exec(content) ?? fail('This line is not PO, or is cut off.');
    if (name) {
      const kind = name.replace(/\d+/, '');
      if (isComplete() && !name.startsWith('msgstr')) {
        messages.push({ line, comments, fields: new Map() });
        [comments, keyword] = [[], ''];
      }
      if (!FOLLOWS[kind]?.includes(keyword)) fail(`${name} is out of place.`);
      messages.at(-1)?.fields.set(name, (strings = []));
      keyword = kind;
    }
    (strings ?? fail('This text belongs to no keyword.')).push(unescape(quoted, fail));
  }
  // People leave remarks at the end, but only an entry has references and flags.
  if (!isComplete() || comments.some((comment) => /^#[.:,|]/.test(comment))) fail('The file is cut off.');
  return { messages, obsolete };
}
