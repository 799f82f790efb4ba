// Text that was typed and not saved. It outlives the tab and the server.
import { site } from './site.js';
import { namesAfter, recall, remember } from './storage.js';

/** What this tab shows, be it typed here or found in storage. */
const held = new Map<string, string>();
/** What this tab typed. It is stored again at the end, as another tab may have used the same name since. */
const typed = new Map<string, string>();
const storeAll = (): boolean => [...typed].every(([name, value]) => remember(name, value));

addEventListener('pagehide', storeAll);
addEventListener('beforeunload', (event) => {
  if (!storeAll()) event.preventDefault();
});

/** The unsaved texts of one screen, by name. */
export class Unsaved<Value> {
  readonly #start: string;

  constructor(...scope: string[]) {
    this.#start = JSON.stringify([site.id, ...scope]);
  }

  names(): string[] {
    return namesAfter(this.#start);
  }

  get(name: string): Value | undefined {
    const key = this.#start + name;
    const stored = typed.get(key) ?? recall(key);
    if (stored === undefined) return undefined;
    held.set(key, stored);
    try {
      return JSON.parse(stored) as Value;
    } catch {
      return undefined;
    }
  }

  set(name: string, value: Value): void {
    const [key, stored] = [this.#start + name, JSON.stringify(value)];
    if (held.get(key) === stored) return;
    held.set(key, stored);
    typed.set(key, stored);
    remember(key, stored);
  }

  /** What another tab has stored meanwhile stays. */
  drop(name: string): void {
    const key = this.#start + name;
    if (held.has(key) && held.get(key) === recall(key)) remember(key, undefined);
    held.delete(key);
    typed.delete(key);
  }
}
