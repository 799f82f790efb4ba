// What stands beside the field: problems, glossary terms and suggestions.
import { call } from '../common/api.js';
import { afterPause, fileName, fill, h, type Child } from '../common/dom.js';
import { keyButton } from '../common/keys.js';
import { attempt } from '../common/parts.js';
import { site, writtenIn } from '../common/site.js';
import { t } from '../common/words.js';
import type { Findings, Hints, Sheet, Suggestion } from '../protocol.js';
import { joined } from './fields.js';
import type { Row } from './row.js';

const NO_FINDINGS: Findings = { problems: [], missedTerms: [] };

export class Helpers {
  readonly problems = h('ul', { class: 'problems', 'aria-live': 'polite' });
  readonly #terms = h('div', { class: 'terms' });
  readonly #suggestions = h('div', { class: 'suggestions' });
  readonly #target;
  #hints: Hints = { suggestions: [], terms: [] };
  #findings = NO_FINDINGS;

  constructor(
    private readonly row: Row,
    private readonly sheet: Sheet,
  ) {
    this.#target = { id: sheet.id, language: sheet.language, unit: row.unit.id };
    this.#showSuggestions();
    // These are asked unbidden. If the server is gone, the next save says so.
    call('hints', this.#target).then(
      (hints) => this.#showHints(hints),
      () => undefined,
    );
    this.check();
  }

  get elements(): Child {
    return [this.#terms, this.#suggestions];
  }

  readonly check = afterPause(async (isLatest) => {
    const { fields } = this.row;
    const findings = fields.isBlank
      ? NO_FINDINGS
      : await call('check', { ...this.#target, texts: fields.texts }).catch(() => NO_FINDINGS);
    if (!isLatest()) return;
    this.#findings = findings;
    // A refused save has named its problem already.
    const untold = findings.problems.filter((problem) => !this.row.failure.textContent.includes(problem));
    fill(
      this.problems,
      untold.map((problem) => h('li', { lang: 'en', dir: 'ltr' }, problem)),
    );
    fields.isInvalid = findings.problems.length > 0;
    this.#showTerms();
  });

  #showHints(hints: Hints): void {
    this.#hints = { ...hints, suggestions: [...hints.suggestions, ...this.#hints.suggestions] };
    this.#showTerms();
    this.#showSuggestions();
  }

  #showTerms(): void {
    const { language, sourceLanguage } = this.sheet;
    const terms = this.#hints.terms.map(({ term, translation }) =>
      h(
        'span',
        { class: this.#findings.missedTerms.includes(term) ? 'term missed' : 'term' },
        h('bdi', writtenIn(sourceLanguage), term),
        h('b', writtenIn(language), translation),
        this.#findings.missedTerms.includes(term) && h('small', {}, t('missing')),
      ),
    );
    fill(this.#terms, terms.length > 0 && [h('small', {}, t('glossary')), terms]);
  }

  #offer({ texts, from, isMachine }: Suggestion, at: number): HTMLElement {
    const origin = isMachine ? h('small', {}, `${t('machine')}: ${from}`) : fileName(from);
    const label = h('span', {}, h('span', writtenIn(this.sheet.language), joined(texts)), origin);
    return keyButton(label, `Control+${at + 1}`, () => this.row.fields.enter(texts), 'suggestion');
  }

  #showSuggestions(): void {
    const { row } = this;
    fill(
      this.#suggestions,
      this.#hints.suggestions.map((suggestion, at) => this.#offer(suggestion, at)),
      keyButton(t('copy'), 'Control+O', () => row.fields.enter(row.unit.source ?? {}), 'quiet'),
      site.provider && keyButton(t('machine'), 'Control+M', () => this.#askMachine(), 'quiet'),
    );
  }

  /** Only when asked, as it may cost money and sends the text away. */
  async #askMachine(): Promise<void> {
    if (this.#suggestions.ariaBusy) return;
    this.#suggestions.ariaBusy = 'true';
    await attempt(this.row.failure, async () => {
      const suggestion = await call('machine', this.#target);
      const others = this.#hints.suggestions.filter(({ from }) => from !== suggestion.from);
      const hadFocus = this.#suggestions.contains(document.activeElement);
      this.#hints.suggestions = [suggestion, ...others];
      this.#showSuggestions();
      if (hadFocus) this.row.fields.focus();
    });
    this.#suggestions.ariaBusy = null;
  }
}
