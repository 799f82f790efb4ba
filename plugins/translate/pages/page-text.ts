import { createMarkdown, memoize, splitHeader, toText, type Site, type SourceFile } from 'picoglot';
import { blockRules } from '../text/block-rules.js';
import type { Segmented } from '../text/blocks.js';
import { segment } from '../text/segment.js';
import { headerKey } from '../tracking/hash.js';

/** Reads blocks as the site does. Plugins' rules are left out, as they need not say where in a text they are. */
export const parserOf = memoize(({ config, conventions }: Site) => {
  const parser = createMarkdown({ ...config.content_config, extra: false }, conventions.markdown);
  blockRules(parser, config.content_config.extra);
  return parser;
});

/** One version of a page, taken apart only as far as is asked for. */
export class PageText {
  #split: ReturnType<typeof splitHeader> | undefined;
  #body: Segmented | undefined;

  constructor(
    readonly text: string,
    readonly label: string,
    private readonly site: Site,
  ) {}

  get split(): ReturnType<typeof splitHeader> {
    return (this.#split ??= splitHeader(this.text, this.label));
  }

  get body(): Segmented {
    return (this.#body ??= segment(
      this.text,
      parserOf(this.site),
      this.text.length - this.split.body.length,
    ));
  }

  /** `name` is in lower case. */
  header(name: string): string {
    const { header } = this.split;
    return toText(header[headerKey(header, name) ?? name]).trim();
  }

  with(text: string): PageText {
    return text === this.text ? this : new PageText(text, this.label, this.site);
  }
}

const textsOf = memoize((site: Site) =>
  memoize((file: SourceFile) => new PageText(file.text(), file.label, site)),
);

/** The same object for as long as the file is, so that an original is taken apart once for all languages. */
export const pageTextOf = (file: SourceFile, site: Site): PageText => textsOf(site)(file);
