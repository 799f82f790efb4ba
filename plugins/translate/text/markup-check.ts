// The markup check: a translation brings in no HTML, link or placeholder of its own, and loses none.
import type { MarkdownIt, Token } from 'markdown-it';
import type { Forms, MarkupProblem, Syntax, Unit } from '../contract.js';
import { ADDRESS, COMMENT, PLACEHOLDER, STRING_PLACEHOLDER, TAG, splitMarkup } from './pieces.js';
import { segment } from './segment.js';

const CATEGORIES = ['HTML', 'link', 'placeholder'] as const;
type Marks = Record<(typeof CATEGORIES)[number], string[]>;

/** Attributes of tags and shortcodes whose values are words, and so are translated. */
const WORDY_VALUE =
  /(\s(?:alt|title|caption|label|text|summary|placeholder|aria-label)=)(?:"[^"<>]*"|'[^'<>]*')/gi;
const PATTERNS = {
  // A tag that never closes would swallow the page's own.
  tag: new RegExp(String.raw`${COMMENT}|${TAG}|<[a-zA-Z/!?][^\s<>]*`, 'g'),
  link: new RegExp(String.raw`(?<=\]\()[^\s)]+|${ADDRESS}`, 'g'),
  placeholder: new RegExp(String.raw`%[\dA-F]{2}|(${PLACEHOLDER}|\{\{|\{%|\[\^[^\s[\]]+\])`, 'g'),
  stringPlaceholder: new RegExp(`%%|(${STRING_PLACEHOLDER})`, 'gu'),
  label: /\](?<!\\\])\[([^[\]^][^[\]]*)\]/g,
};

const withoutWords = (mark: string): string =>
  mark
    .replace(WORDY_VALUE, '$1"…"')
    .replace(/\s+/g, ' ')
    .replace(/ ?\/>$/, '>');
const groupsOf = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].flatMap(([, group]) => group ?? []);

function collect(tokens: readonly Token[], marks: Marks): void {
  for (const token of tokens) {
    if (token.type === 'html_inline') marks.HTML.push(token.content);
    for (const [name, value] of token.attrs ?? []) {
      if (name === 'href' || name === 'src') marks.link.push(String(value));
      else if (name !== 'alt' && name !== 'title') marks.HTML.push(`${name}="${value}"`);
    }
    if (token.type === 'image') marks.HTML.push('<img>');
    collect(token.children ?? [], marks);
  }
}

/** `%s %s` and `%2$s %1$s` take the same values, as do `*` and `{count}`. */
function stringPlaceholders(text: string): string[] {
  let next = 0;
  return groupsOf(text, PATTERNS.stringPlaceholder).map((mark) =>
    mark === '{count}' ? '*' : /^%(?!\d+\$)/.test(mark) ? `%${++next}$${mark.slice(1)}` : mark,
  );
}

function marksOf(text: string, syntax: Syntax, parser: MarkdownIt): Marks {
  const marks: Marks = {
    HTML: [],
    link: [],
    placeholder: groupsOf(text, PATTERNS.placeholder).map(withoutWords),
  };
  // A shortcode holds what looks like tags, and in an address it would keep the link from being seen.
  const rest = text.replace(/\{\{[<%][^]{0,2000}?[>%]\}\}/g, (code) =>
    /<[^]*</.test(code) ? code : 'shortcode',
  );
  if (syntax === 'markdown') {
    collect(parser.parseInline(rest, {}), marks);
    const outsideCode = rest.replace(/(?<!`)(`+)[^`]+\1/g, '');
    marks.link.push(...groupsOf(outsideCode, PATTERNS.label).map((label) => `[${label.toLowerCase()}]`));
  } else {
    marks.HTML.push(...(rest.match(PATTERNS.tag) ?? []));
    marks.link.push(...(rest.replace(PATTERNS.tag, ' ').match(PATTERNS.link) ?? []));
  }
  if (syntax === 'string') marks.placeholder.push(...stringPlaceholders(text));
  return { ...marks, HTML: marks.HTML.map(withoutWords) };
}

const countOf = (marks: readonly string[], mark: string): number =>
  marks.filter((each) => each === mark).length;

/** The marks that each text of a unit holds. For plural forms, those of any form: one may spell its number out. */
function marksIn(texts: string | Forms | null, syntax: Syntax, parser: MarkdownIt): Marks | undefined {
  if (texts === null) return undefined;
  if (typeof texts === 'string') return marksOf(texts, syntax, parser);
  const all = Object.values(texts).map((text) => marksOf(text, syntax, parser));
  const union = (category: keyof Marks): string[] => [...new Set(all.flatMap((marks) => marks[category]))];
  return { HTML: union('HTML'), link: union('link'), placeholder: union('placeholder') };
}

function compareMarks(unit: Unit, text: string | Forms, parser: MarkdownIt): MarkupProblem[] {
  const { before, source, translation } = unit.plural ?? unit;
  const [given, wanted, present, former] = [text, source, translation, before ?? source].map((each) =>
    marksIn(each, unit.syntax, parser),
  );
  return CATEGORIES.flatMap((category) => {
    const [own = [], original = [], old, earlier = []] = [given, wanted, present, former].map(
      (marks) => marks?.[category],
    );
    // One tag more or less breaks a page. A link may well be given twice.
    const count = (marks: readonly string[], mark: string): number =>
      Math.min(countOf(marks, mark), category === 'HTML' ? Infinity : 1);
    const added = own.filter(
      (mark) => count(own, mark) > Math.max(count(original, mark), count(old ?? [], mark)),
    );
    // The translation may have put its own in the place of a mark, as a link into its language.
    const isReplaced = (mark: string): boolean =>
      old !== undefined &&
      earlier.includes(mark) &&
      count(old, mark) <= count(own, mark) &&
      own.length >= Math.min(old.length, original.length);
    const dropped = original.filter((mark) => count(own, mark) < count(original, mark) && !isReplaced(mark));
    const name = (marks: string[]): string =>
      `${category === 'HTML' ? 'the HTML' : `the ${category}`} ${[...new Set(marks)].join(', ')}`;
    const problems: MarkupProblem[] = [];
    if (added.length > 0)
      problems.push({
        code: 'markup-added',
        message: `The text adds ${name(added)}, which the original lacks.`,
      });
    if (dropped.length > 0)
      problems.push({ code: 'markup-dropped', message: `The text drops ${name(dropped)}.` });
    return problems;
  });
}

const looseTags = (text: string | null, syntax: Syntax): number =>
  splitMarkup(text ?? '', syntax).filter((piece) => piece.type === 'atom' && piece.text.startsWith('</'))
    .length;

function breach(unit: Unit, text: string, parser: MarkdownIt): string | undefined {
  const { kind, syntax, source, translation } = unit;
  if (/(?![\t\n])\p{Cc}|\p{Cs}/u.test(text)) return 'it holds a control character';
  if (looseTags(text, syntax) > Math.max(looseTags(source, syntax), looseTags(translation, syntax)))
    return 'it closes a tag that is not open';
  if (kind === 'string' || kind === 'value') return undefined;
  if (kind === 'header')
    return text.includes('\n') && !source?.includes('\n') ? 'it must be one line' : undefined;
  if (/\n\s*\n/.test(text)) return 'it holds an empty line';
  if (kind === 'html') return undefined;
  if (kind === 'paragraph' || kind === 'item') {
    const { blocks } = segment(text, parser);
    const isParagraph = blocks.length === 1 && blocks[0]?.kind === 'paragraph' && blocks[0].path === '';
    return isParagraph ? undefined : 'it would not be read as one paragraph';
  }
  if (text.includes('\n')) return 'it must be one line';
  return kind === 'cell' && text.replace(/\\.|(`+)[^`]+\1/g, '').includes('|')
    ? 'a | ends a cell, so write \\|'
    : undefined;
}

/** `parser` needs the `blockRules`. */
export function checkMarkup(unit: Unit, text: string | Forms, parser: MarkdownIt): MarkupProblem[] {
  const texts = typeof text === 'string' ? [text] : Object.values(text);
  const reason = texts.map((each) => breach(unit, each.replace(/\r\n?/g, '\n').trim(), parser)).find(Boolean);
  const broken = reason
    ? [{ code: 'block-broken' as const, message: `The text would break its block: ${reason}.` }]
    : [];
  return [...compareMarks(unit, text, parser), ...broken];
}
