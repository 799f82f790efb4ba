// The entry point `picoglot/yaml`. It loads nothing of the CMS, and has no top-level await, for `require`.
import { flatten } from './flatten.js';

export class YamlTranslate {
  readonly #languages = new Set<string>();

  addLanguageToUsedList(language: string): void {
    this.#languages.add(language);
  }

  /** The languages that were added, each once. */
  getAvailableLanguageList(): string[] {
    return [...this.#languages];
  }

  /** A copy of parsed YAML with every `translations:` node replaced by its value in `language`. */
  getYamlContent(content: unknown, language = 'default'): unknown {
    return flatten(content, language);
  }
}
