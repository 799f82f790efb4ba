import { memoize, type Site } from 'picoglot';
import type { Engine, Piece, Syntax } from '../../translate/index.js';
import type { Direction, Glossary, Term } from '../contract.js';
import { readGlossary, type Entry } from './read.js';

/** In these scripts no space marks where a word ends, or where a particle begins. */
const UNSPACED = String.raw`\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{scx=Hang}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}`;
const WORD_CHARACTER = String.raw`[[\p{L}\p{N}\p{M}]--[${UNSPACED}]]`;
const isWordCharacter = new RegExp(`^${WORD_CHARACTER}$`, 'v');

interface Rule extends Term {
  /** Finds the term, in any of its forms, in an original. */
  readonly pattern: RegExp;
  /** Any of these in a translation will do. */
  readonly accepted: readonly string[];
}

interface Match {
  readonly rule: Rule;
  readonly start: number;
  readonly end: number;
}

function patternOf(forms: readonly string[], flags: string): RegExp {
  const sources = forms
    .toSorted((a, b) => b.length - a.length)
    .map((form) =>
      form
        .replace(/[$()*+./?[\\\]^{|}]/g, '\\$&')
        .replace(/['’]/g, "['’]")
        .replaceAll(' ', '\\s+'),
    );
  return new RegExp(sources.join('|'), `gu${flags}`);
}

const splitsWord = (text: string, at: number): boolean =>
  isWordCharacter.test(text[at - 1] ?? '') && isWordCharacter.test(text[at] ?? '');

/** `pt-BR` falls back on `pt`. */
function wordsIn({ term, words }: Entry, code: string, defaultCode: string): readonly string[] {
  const parts = code.toLowerCase().split('-');
  const own = parts
    .map((_, at) => words.get(parts.slice(0, at + 1).join('-')))
    .findLast((each) => each?.length);
  return [...(code === defaultCode ? [term] : []), ...(own ?? [])];
}

const toTerm = ({ term, translation, keep }: Term): Term => ({ term, translation, keep });

/** The glossary for one direction. */
export class Terms implements Glossary {
  constructor(
    private readonly rules: readonly Rule[],
    private readonly language: string,
    private readonly engine: Pick<Engine, 'splitMarkup'>,
  ) {}

  get isEmpty(): boolean {
    return this.rules.length === 0;
  }

  termsIn(source: string, syntax: Syntax = 'markdown'): Term[] {
    return this.#rulesIn(source, syntax).map(toTerm);
  }

  /** A right word may be part of a longer one, as endings, prefixes and compounds make it. */
  missedIn(source: string, translation: string, syntax: Syntax = 'markdown'): Term[] {
    const rules = this.#rulesIn(source, syntax);
    const prose = rules.length > 0 ? this.#prose(translation, syntax) : '';
    const isUsed = ({ accepted, keep }: Rule): boolean =>
      accepted.some((word) => this.#fold(prose, keep).includes(this.#fold(word, keep)));
    return rules.filter((rule) => !isUsed(rule)).map(toTerm);
  }

  /** Turns words to keep into pieces that no engine sees. With `terms`, also terms, already translated. */
  protect(pieces: readonly Piece[], { terms }: { terms: boolean }): Piece[] {
    return pieces.flatMap((piece, index) => {
      if (piece.type !== 'text' || this.isEmpty) return piece;
      const text = piece.text.normalize();
      const parts: Piece[] = [];
      let from = 0;
      for (const { rule, start, end } of this.#matches(text)) {
        const found = text.slice(start, end);
        // The glossary does not say which form translates a plural, so that is left to the engine.
        if (!rule.keep && !(terms && this.#fold(found) === this.#fold(rule.term))) continue;
        const before = pieces.slice(0, index).filter(({ type }) => type === 'text');
        const word = rule.keep
          ? found
          : this.#cased(rule, found, (before.at(-1)?.text ?? '') + text.slice(0, start));
        parts.push({ type: 'text', text: text.slice(from, start) }, { type: 'atom', text: word });
        from = end;
      }
      return [...parts, { type: 'text', text: text.slice(from) }];
    });
  }

  /** A capital carries over only where it starts a sentence, as title case is no habit of other languages. */
  #cased({ translation }: Rule, found: string, before: string): string {
    const startsSentence = /^\p{Lu}/u.test(found) && /(?:^|[.!?])\s*$/.test(before);
    return startsSentence
      ? translation.replace(/^\p{Ll}(?!\p{Lu})/u, (letter) => letter.toLocaleUpperCase(this.language))
      : translation;
  }

  #fold(text: string, keepCase = false): string {
    const plain = text.replace(/\s+/g, ' ').replaceAll('’', "'");
    return keepCase ? plain : plain.toLocaleLowerCase(this.language);
  }

  #prose(text: string, syntax: Syntax): string {
    return this.engine
      .splitMarkup(text, syntax)
      .map((piece) => (piece.type === 'text' ? piece.text : piece.type === 'atom' ? '\uFFFC' : ''))
      .join('')
      .normalize();
  }

  #rulesIn(source: string, syntax: Syntax): Rule[] {
    if (this.isEmpty) return [];
    return [...new Set(this.#matches(this.#prose(source, syntax)).map(({ rule }) => rule))];
  }

  /** In order. Of two that overlap, the earlier wins, then the longer. */
  #matches(text: string): Match[] {
    let reached = 0;
    return this.rules
      .filter(({ pattern }) => text.search(pattern) >= 0)
      .flatMap((rule) =>
        [...text.matchAll(rule.pattern)].map(({ index, 0: { length } }) => ({
          rule,
          start: index,
          end: index + length,
        })),
      )
      .filter(({ start, end }) => !splitsWord(text, start) && !splitsWord(text, end))
      .sort((a, b) => a.start - b.start || b.end - a.end)
      .filter(({ start, end }) => start >= reached && (reached = end));
  }
}

async function compile(site: Site, { sourceLanguage, language }: Direction): Promise<Terms> {
  const { keep, entries } = await readGlossary(site);
  const defaultCode = site.api('MultiLanguage').default.code;
  const rules = keep.map((word): Rule => ({
    term: word,
    translation: word,
    keep: true,
    pattern: patternOf([word], ''),
    accepted: [word],
  }));
  for (const entry of entries) {
    const forms = wordsIn(entry, sourceLanguage, defaultCode);
    const accepted = wordsIn(entry, language, defaultCode);
    const [[term], [translation]] = [forms, accepted];
    if (term && translation)
      rules.push({ term, translation, keep: false, pattern: patternOf(forms, 'i'), accepted });
  }
  return new Terms(rules, language, await site.api('Translate').engine());
}

const compiled = memoize((_: Site) => new Map<string, Promise<Terms>>());

export function glossaryOf(site: Site, direction: Direction): Promise<Terms> {
  const key = `${direction.sourceLanguage} ${direction.language}`;
  const terms = compiled(site).get(key) ?? compile(site, direction);
  compiled(site).set(key, terms);
  return terms;
}
