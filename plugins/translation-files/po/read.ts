import { malformed, type Incoming } from '../entries.js';
import { BASIS, COUNT_HEADER, END } from './marks.js';
import { parsePo, type Message } from './parse.js';

const field = ({ fields }: Message, name: string): string | undefined => fields.get(name)?.join('');
const isHeader = (message: Message): boolean =>
  field(message, 'msgid') === '' && !message.fields.has('msgctxt');

function headerOf(header: Message, name: string): string | undefined {
  return new RegExp(`^${name}:(.*)$`, 'im').exec(field(header, 'msgstr') ?? '')?.[1]?.trim() || undefined;
}

/** Whether a wrapped translation stops after a space, or without the full stop that its original has. */
function breaksOff(message: Message): boolean {
  const [source = '', lines = []] = [field(message, 'msgid'), message.fields.get('msgstr')];
  const end = lines.length > 1 ? lines.at(-1) : undefined;
  if (!end) return false;
  return end.endsWith(' ')
    ? !source.endsWith(' ')
    : /\p{STerm}$/u.test(source) && /[\p{L}\p{N},、，-]$/u.test(end);
}

/** For a file that lacks the export's last entry. Some tools drop that, so there must be a second sign. */
function checkWhole(entries: readonly Message[], header: Message, file: string): void {
  const last = entries.at(-1);
  const expected = Number(headerOf(header, COUNT_HEADER) ?? 0);
  const refuse = (sign: string) =>
    malformed(
      file,
      last?.line,
      `The file is cut off: ${sign}.`,
      `If it is meant so, delete its line ${COUNT_HEADER}.`,
    );
  if (entries.length < expected) throw refuse(`it has ${entries.length} of its ${expected} entries`);
  if (expected && last && breaksOff(last)) throw refuse('its last translation stops halfway');
}

function toIncoming(message: Message, language: string | undefined): Incoming {
  const { comments, line } = message;
  const target = field(message, 'msgstr') ?? field(message, 'msgstr[0]') ?? '';
  const isFuzzy = comments.some((comment) => /^#[,=](?:.*,)?\s*fuzzy\s*(?:,|$)/.test(comment));
  // Tools may rewrap comments, and the basis is the last word that the export put there.
  const words = comments
    .filter((comment) => comment.startsWith('#.'))
    .flatMap((comment) => comment.slice(2).match(/\S+/g) ?? []);
  const mark = words.lastIndexOf(BASIS);
  return {
    language,
    key: field(message, 'msgctxt') ?? '',
    basis: mark < 0 ? undefined : words[mark + 1],
    target,
    state: target.trim() === '' ? 'empty' : isFuzzy ? 'unfinished' : 'finished',
    line,
  };
}

export function readPo(text: string, file: string): Incoming[] {
  const { messages, obsolete } = parsePo(text, file);
  const header = messages.find(isHeader);
  if (!header) throw malformed(file, undefined, 'The file has no PO header, which names its language.');
  const entries = messages.filter((message) => message !== header);
  if (!obsolete.some((line) => line.includes(END))) checkWhole(entries, header, file);
  const language = headerOf(header, 'Language');
  return entries.map((message) => toIncoming(message, language));
}
