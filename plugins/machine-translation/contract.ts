/** What other plugins may build on. docs/machine-translation.md is the guided tour. */
import type { Summary, Suggestion, Syntax, Unit } from '../translate/index.js';

export type Direction = Pick<Summary, 'sourceLanguage' | 'language'>;

export interface MachineTranslationApi {
  /** The provider that the config names, if it names one. */
  readonly provider: string | undefined;
  /** Call it in `onSiteLoaded`. It replaces a bundled provider of the same name. */
  addProvider(name: string, provider: Provider): void;
  /**
   * Asks the configured provider for one unit, and writes nothing. The answer has passed the markup check.
   * Otherwise it throws a PicoglotError that is fit to show. A `Document` serves as the direction.
   */
  draft(unit: Unit, direction: Direction, signal?: AbortSignal): Promise<Suggestion>;
  /** Empty for a site without one. Its mistakes are left to `picoglot check`. */
  glossary(direction: Direction): Promise<Glossary>;
}

/** Code, addresses and placeholders do not count as text. `syntax` is the unit's, and Markdown by default. */
export interface Glossary {
  termsIn(source: string, syntax?: Syntax): Term[];
  /** The terms of `source` for which `translation` has none of the right words. */
  missedIn(source: string, translation: string, syntax?: Syntax): Term[];
}

export interface Term {
  readonly term: string;
  /** The first that the glossary gives. For a word to keep, the word itself. */
  readonly translation: string;
  readonly keep: boolean;
}

export interface Provider {
  /** The most that one call takes. The defaults are 50 texts and 10,000 characters. */
  readonly limits?: { readonly texts?: number; readonly characters?: number };
  /** It follows `request.terms`. For any other provider, terms are replaced by placeholders. */
  readonly followsTerms?: boolean;
  /**
   * Returns one answer per text, in order. Texts and answers are XML on one line: `&`, `<` and `>` are
   * escaped, and each `<x id="1"/>` stands for something that must come back.
   * An error with the code `batch-too-large` has the texts sent again in halves. Any other ends the run.
   */
  translate(texts: readonly string[], request: ProviderRequest): Promise<readonly string[]>;
}

export interface ProviderRequest {
  /** BCP 47. */
  readonly from: string;
  readonly to: string;
  readonly url?: string;
  readonly model?: string;
  /** The glossary's terms in these texts. */
  readonly terms: readonly Term[];
  readonly signal: AbortSignal;
  /** Tells the user why nothing seems to happen. */
  readonly notify: (message: string) => void;
}

/** The setting `machine_translation`. */
export interface Settings {
  provider?: string;
  url?: string;
  model?: string;
}
