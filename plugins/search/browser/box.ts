// Results as one types: a combobox whose options are links. Without a choice, Enter submits the form.
import { answerTo } from './answers.js';
import { build, type Settings } from './dom.js';
import {
  snippetNodes,
  summaryNode,
  summaryOf,
  type Answer,
  type MarkupNode,
  type Strings,
} from './engine/results.js';

type Option = [href: string, ...content: MarkupNode[]];

const SHOWN = 6;
const PAUSE_MS = 120;

let boxes = 0;

class SearchBox {
  readonly #settings: Settings;
  readonly #form: HTMLFormElement;
  readonly #input: HTMLInputElement;
  readonly #popup = build(['div', { class: 'search-popup', 'data-closed': '' }]);
  readonly #status = build(summaryNode(''));
  readonly #list = build(['div', { role: 'listbox', id: `search-options-${++boxes}`, tabindex: '-1' }]);
  #active = -1;
  #timer: number | undefined;
  /** Counts the requests, so that a slow answer cannot replace a later one or reopen a closed box. */
  #turn = 0;

  constructor(form: HTMLFormElement, input: HTMLInputElement, settings: Settings) {
    [this.#form, this.#input, this.#settings] = [form, input, settings];
    input.setAttribute('role', 'combobox');
    input.setAttribute('aria-autocomplete', 'list');
    input.setAttribute('aria-controls', this.#list.id);
    input.autocomplete = 'off';
    this.#popup.append(this.#status, this.#list);
    form.append(this.#popup);
    this.#close();

    input.addEventListener('input', () => this.#schedule());
    input.addEventListener('focus', () => this.#schedule());
    input.addEventListener('blur', () => this.#close());
    input.addEventListener('keydown', (event) => this.#press(event));
    // Keeps the focus in the field, or the list would close before the click lands.
    this.#popup.addEventListener('mousedown', (event) => event.preventDefault());
    if (document.activeElement === input) this.#schedule();
  }

  #schedule(): void {
    clearTimeout(this.#timer);
    this.#choose(-1);
    if (this.#input.value.trim()) this.#timer = setTimeout(() => void this.#update(), PAUSE_MS);
    else this.#close();
  }

  async #update(): Promise<void> {
    const turn = ++this.#turn;
    const show = (status: string, options: Option[]) => turn === this.#turn && this.#show(status, options);
    const query = this.#input.value;
    const onWait = (strings: Strings) => this.#status.textContent || show(strings.loading, []);
    try {
      const answer = await answerTo(query, { onWait }, this.#settings);
      this.#list.setAttribute('aria-label', answer.strings.title);
      show(summaryOf(answer, answer.strings), this.#optionsOf(answer, answer.strings, query));
    } catch (error) {
      show(this.#settings.failed, []);
      throw error;
    }
  }

  #optionsOf({ results, total }: Answer, strings: Strings, query: string): Option[] {
    const options = results
      .slice(0, SHOWN)
      .map(({ title, url, snippet }): Option => [
        url,
        ['strong', { dir: 'auto' }, title],
        ' ',
        ['span', {}, ...snippetNodes(snippet)],
      ]);
    const all = new URL(this.#form.action);
    all.searchParams.set('q', query);
    return total > SHOWN ? [...options, [all.href, strings.all]] : options;
  }

  #show(status: string, options: Option[]): void {
    this.#status.textContent = status;
    this.#list.replaceChildren(
      ...options.map(([href, ...content], at) =>
        build(['a', { href, role: 'option', id: `${this.#list.id}-${at}`, tabindex: '-1' }, ...content]),
      ),
    );
    this.#list.hidden = options.length === 0;
    this.#input.setAttribute('aria-expanded', String(options.length > 0));
    // The status stays in the page while closed, as a screen reader only follows one that was there before.
    this.#popup.toggleAttribute('data-closed', !status);
    this.#choose(-1);
  }

  #close(): void {
    clearTimeout(this.#timer);
    this.#turn++;
    this.#show('', []);
  }

  #choose(at: number): void {
    const options = [...this.#list.children];
    this.#active = at;
    for (const option of options) option.setAttribute('aria-selected', String(option === options[at]));
    if (!options[at]) return this.#input.removeAttribute('aria-activedescendant');
    this.#input.setAttribute('aria-activedescendant', options[at].id);
    options[at].scrollIntoView({ block: 'nearest' });
  }

  #press(event: KeyboardEvent): void {
    // While an input method is composing, the arrows and Enter are its own.
    if (event.isComposing) return;
    const options = this.#list.querySelectorAll('a');
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    // The field itself, at -1, is one of the stops.
    const stops = options.length + 1;
    if (step && options.length > 0) this.#choose(((this.#active + 1 + step + stops) % stops) - 1);
    else if (step) this.#schedule();
    else if (event.key === 'Enter' && this.#active >= 0) options[this.#active]?.click();
    else if (event.key === 'Escape' && this.#status.textContent) this.#close();
    else return;
    event.preventDefault();
  }
}

export function enhanceBox(form: HTMLFormElement, settings: Settings): void {
  const input = form.querySelector<HTMLInputElement>('[name=q]');
  if (input) new SearchBox(form, input, settings);
}
