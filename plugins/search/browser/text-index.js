// The index of one language, on the server and in the browser.
import { parseQuery } from './query.js';
import { Vocabulary } from './vocabulary.js';
import { keysOf, runsOf, wordsOf } from './words.js';

const BOOSTS = { title: 6, text: 1 };
const FIELDS = Object.keys(BOOSTS);

/** BM25 hardly tells more repeats apart, and each one costs a walk through MiniSearch's tree. */
const MAX_REPEATS = 5;

/** On fewer pages than this, a word is scored however common it is. */
const MIN_COMMON = 200;

/** MiniSearch tries a node's branches one by one, so thousands of first characters would slow every step. */
const termOfKey = (key) => `#${key.codePointAt(0).toString(16)}${key.slice(1)}`;

export class TextIndex {
  #library;
  #vocabulary;
  /** By document: the runs of its title and of its text. */
  #runs = new Map();
  /** How many fields hold a term, for starting a search at its rarest word. */
  #spread = new Map();

  constructor({ MiniSearch, ...options }) {
    this.#vocabulary = new Vocabulary(options);
    this.#library = new MiniSearch({
      fields: FIELDS,
      // Documents arrive as lists of terms, and queries as single terms.
      stringifyField: (terms) => terms,
      tokenize: (terms) => terms,
      processTerm: (term) => term,
      searchOptions: { tokenize: (term) => [term], boost: BOOSTS },
    });
  }

  add(document) {
    const runs = { title: runsOf(document.title), text: runsOf(document.text) };
    this.#runs.set(document, runs);
    this.#library.add(this.#analyse(document, 1));
  }

  remove(document) {
    this.#library.remove(this.#analyse(document, -1));
    this.#runs.delete(document);
  }

  /** The documents that hold every part of the query, best first, and what to mark in them. */
  search(query) {
    const parts = parseQuery(query).map((part) =>
      part.spellings ? this.#phrasePart(part.spellings) : { weights: this.#vocabulary.resolve(part) },
    );
    for (const part of parts)
      part.spread = [...part.weights.keys()].reduce((sum, term) => sum + this.#spreadOf(term), 0);
    let hits;
    for (const part of parts.toSorted((a, b) => a.spread - b.spread)) hits = this.#narrow(hits, part);

    // Rounded, because MiniSearch's running averages keep a trace of the order of edits.
    const ranked = [...(hits?.values() ?? [])];
    for (const hit of ranked) hit.score = Math.fround(hit.score);
    ranked.sort(
      (a, b) => b.inTitle - a.inTitle || b.score - a.score || (a.document.route < b.document.route ? -1 : 1),
    );
    const terms = new Set(parts.flatMap(({ weights }) => [...weights.keys()]));
    return {
      documents: ranked.map((hit) => hit.document),
      wanted: {
        hasWord: (word) => terms.has(this.#vocabulary.termOf(word)),
        phrases: parts.flatMap(({ phrase }) => phrase ?? []),
      },
    };
  }

  /** Keeps those of the `earlier` hits that also hold `part`. */
  #narrow(earlier, part) {
    const hits = new Map();
    if (earlier?.size === 0) return hits;
    const admit = (document, inTitle) => {
      const hit = earlier?.get(document) ?? { document, score: 0, inTitle };
      hit.inTitle &&= inTitle;
      hits.set(document, hit);
      return hit;
    };
    for (const [document, score, weight] of this.#scores('title', part, earlier))
      admit(document, weight === 1).score += score;

    // A word that most pages hold says little about any of them, and scoring them all is what takes time.
    const isCommon = earlier && part.spread > Math.max(MIN_COMMON, this.#library.documentCount / 2);
    for (const [document, score] of this.#scores('text', part, earlier, isCommon))
      (hits.get(document) ?? admit(document, false)).score += score;
    return hits;
  }

  /** `[document, score, weight]` for the first of the part's terms that each document has in the field. */
  #scores(field, { weights, phrase }, among, isUnscored = false) {
    const scores = [];
    const seen = new Set();
    // A boost of 0 has MiniSearch pass over a document.
    const boostDocument = (document) => {
      if (among && !among.has(document)) return 0;
      if (weights.size > 1 && seen.size === seen.add(document).size) return 0;
      if (phrase && !this.#runs.get(document)[field].includes(phrase)) return 0;
      if (isUnscored) scores.push([document, 0, 0]);
      return isUnscored ? 0 : 1;
    };
    for (const [term, weight] of weights) {
      if (seen.size === (among?.size ?? this.#library.documentCount)) break;
      for (const { id, score } of this.#library.search(term, { fields: [field], boostDocument }))
        scores.push([id, score * weight, weight]);
    }
    return scores;
  }

  /** A phrase is looked for among the documents that hold its rarest key. */
  #phrasePart(spellings) {
    const isUsed = (phrase) =>
      [...this.#runs.values()].some(({ title, text }) => text.includes(phrase) || title.includes(phrase));
    const phrase = spellings.slice(0, -1).find(isUsed) ?? spellings.at(-1);
    const terms = keysOf(phrase).map(termOfKey);
    const rarest = terms.reduce((a, b) => (this.#spreadOf(b) < this.#spreadOf(a) ? b : a));
    return { weights: new Map([[rarest, 1]]), phrase };
  }

  #spreadOf(term) {
    return this.#spread.get(term) ?? 0;
  }

  /** The document as MiniSearch takes it. Counts its words in (`change` is 1) or out (-1). */
  #analyse(document, change) {
    const analysed = { id: document };
    for (const field of FIELDS) {
      const repeats = new Map();
      const terms = (analysed[field] = []);
      const count = (term) => {
        const seen = repeats.get(term) ?? 0;
        repeats.set(term, seen + 1);
        if (seen < MAX_REPEATS) terms.push(term);
      };
      for (const word of wordsOf(document[field]))
        count(change > 0 ? this.#vocabulary.add(word) : this.#vocabulary.remove(word));
      for (const key of keysOf(this.#runs.get(document)[field])) count(termOfKey(key));
      for (const term of repeats.keys()) {
        const spread = this.#spreadOf(term) + change;
        if (spread > 0) this.#spread.set(term, spread);
        else this.#spread.delete(term);
      }
    }
    return analysed;
  }
}
