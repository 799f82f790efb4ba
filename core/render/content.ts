import { LRUCache } from 'lru-cache';
import type { MarkdownIt } from 'markdown-it';
import type { PluginHost } from '../host/plugin-host.js';
import { createMarkdown } from '../markdown/parser.js';
import type { Page, Plugin, RequestContext, Site } from '../plugin.js';
import { builtIns } from '../templates/built-ins.js';
import { toText } from '../values.js';
import { linkPrefix } from '../addresses/site-urls.js';

/** For the HTML of pages that are shown inside others: in lists, feeds and the API. */
const KEPT_HTML_CHARACTERS = 16_000_000;

/** As PHP prints it. Lists and maps are no placeholders. */
function scalar(values: Readonly<Record<string, unknown>> | undefined, key: string): string | undefined {
  if (!values || !Object.hasOwn(values, key)) return undefined;
  const value = values[key];
  if (typeof value === 'boolean') return value ? '1' : '';
  return typeof value === 'object' && value !== null ? undefined : toText(value);
}

/** Fills placeholders and converts Markdown, for one snapshot. */
export class ContentRenderer {
  readonly kept = new LRUCache<string, { page: Page; html: string }>({
    maxSize: KEPT_HTML_CHARACTERS,
    sizeCalculation: ({ html }, key) => html.length + key.length + 100,
  });
  readonly #placeholders = new Map<string, NonNullable<Plugin['placeholders']>[string]>();
  readonly #pattern: RegExp;

  private constructor(
    readonly parser: MarkdownIt,
    host: PluginHost,
  ) {
    for (const plugin of [builtIns, ...host.having('placeholders')]) {
      for (const [name, fill] of Object.entries(plugin.placeholders ?? {})) {
        this.#placeholders.set(name, (ctx, page) =>
          host.guard(plugin, `placeholder ${name}`, () => fill(ctx, page)),
        );
      }
    }
    const names = [...this.#placeholders.keys()].map(parser.utils.escapeRE).join('|');
    this.#pattern = new RegExp(`%base_url%\\?|%(?:(${names})|(meta|config)\\.([^%\\n]{1,200}))%`, 'g');
  }

  static async load(site: Site, host: PluginHost): Promise<ContentRenderer> {
    const parser = createMarkdown(site.config.content_config, site.conventions.markdown);
    for (const plugin of host.having('markdown'))
      await host.guard(plugin, 'markdown', () => plugin.markdown?.(parser, site));
    return new ContentRenderer(parser, host);
  }

  /** Comes before the conversion, which would escape the `%` signs in links. */
  fill(text: string, ctx: RequestContext, page: Page | undefined): string {
    if (!text.includes('%')) return text;
    return text.replace(this.#pattern, (written, name?: string, source?: string, key: string = '') => {
      if (name) return this.#placeholders.get(name)?.(ctx, page) ?? written;
      if (!source) return linkPrefix(ctx);
      if (source === 'meta') return scalar(page?.meta, key) ?? written;
      const url =
        key.endsWith('_url') && key !== 'theme_url' ? builtIns.placeholders?.[key]?.(ctx, page) : undefined;
      return url ? `${url}/` : (scalar(ctx.site.config, key) ?? written);
    });
  }

  convert(markdown: string, ctx: RequestContext, page: Page | undefined, inline = false): string {
    if (inline) return this.parser.renderInline(markdown, { ctx, page });
    return this.parser.render(markdown, { ctx, page }).trimEnd();
  }
}
