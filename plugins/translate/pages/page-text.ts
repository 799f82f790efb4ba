import type { MarkdownIt } from 'markdown-it';
import { createMarkdown, memoize, splitHeader, toText, type Site, type SourceFile } from 'picoglot';
import { blockRules } from '../text/block-rules.js';
import type { Segmented } from '../text/blocks.js';
import { segment } from '../text/segment.js';
import { headerKey } from '../tracking/hash.js';

/** By their settings, so that what was read for one snapshot serves the next. */
const parsers = new Map<string, MarkdownIt>();

/** Reads blocks as the site does. Plugins' rules are left out, as they need not say where in a text they are. */
export const parserOf = memoize(({ config: { content_config: settings }, conventions }: Site) => {
  const key = JSON.stringify([settings, conventions.markdown]);
  const parser =
    parsers.get(key) ??
    createMarkdown({ ...settings, extra: false }, conventions.markdown).use(blockRules, settings.extra);
  parsers.set(key, parser);
  return parser;
});

/** One version of a page, taken apart only as far as is asked for. */
export class PageText {
  #split: ReturnType<typeof splitHeader> | undefined;
  #body: Segmented | undefined;

  constructor(
    readonly text: string,
    readonly label: string,
    private readonly parser: MarkdownIt,
  ) {}

  get split(): ReturnType<typeof splitHeader> {
    return (this.#split ??= splitHeader(this.text, this.label));
  }

  get body(): Segmented {
    return (this.#body ??= segment(this.text, this.parser, this.text.length - this.split.body.length));
  }

  /** `name` is in lower case. */
  header(name: string): string {
    const { header } = this.split;
    return toText(header[headerKey(header, name) ?? name]).trim();
  }

  with(text: string): PageText {
    return text === this.text ? this : new PageText(text, this.label, this.parser);
  }
}

const textsOf = memoize((parser: MarkdownIt) =>
  memoize((file: SourceFile) => new PageText(file.text(), file.label, parser)),
);

/** The same object for as long as the file is, so that an original is taken apart once for all languages. */
export const pageTextOf = (file: SourceFile, site: Site): PageText => textsOf(parserOf(site))(file);
