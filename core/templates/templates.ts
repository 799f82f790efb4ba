import { toError, type Problem } from '../errors.js';
import { STOP, type PluginHost } from '../host/plugin-host.js';
import type { Files, RequestContext, Site, TemplateEngine, TemplateRenderer } from '../plugin.js';
import { bindHelpers } from './bind-helpers.js';
import { builtIns } from './built-ins.js';
import { nunjucksEngine } from './nunjucks/engine.js';
import type { LoadedTheme } from './theme.js';

export const enginesOf = (host: PluginHost): TemplateEngine[] => [
  nunjucksEngine,
  ...host.plugins.flatMap(({ engine }) => engine ?? []),
];

const handles = ({ extensions }: TemplateEngine, name: string): boolean =>
  extensions.some((extension) => name.endsWith(extension));

/** A theme's templates, and the engines that render them. */
export class Templates {
  private constructor(
    private readonly theme: LoadedTheme,
    private readonly renderers: [TemplateEngine, TemplateRenderer][],
  ) {}

  /** With `lastSound`, a template that was edited into a syntax error keeps its text from there. */
  static async load(site: Site, theme: LoadedTheme, host: PluginHost, lastSound?: Files): Promise<Templates> {
    const helpers = {
      filters: bindHelpers('filters', builtIns, host),
      functions: bindHelpers('functions', builtIns, host),
    };
    const renderers: [TemplateEngine, TemplateRenderer][] = [];
    for (const engine of enginesOf(host)) {
      const files = [...theme.files].filter(([name]) => handles(engine, name));
      if (files.length === 0) continue;
      const renderer = await engine.create(site, helpers);
      renderers.unshift([engine, renderer]);
      for (const [name, file] of files) {
        const before = lastSound?.get(name);
        try {
          // Read now, so that the snapshot cannot mix two versions of a theme.
          file.text(site.report);
          if (before && before !== file) renderer.compile(file);
        } catch (error) {
          site.report(
            toError(error, {
              code: 'template-syntax',
              file: file.label,
              hint: before && 'Its last sound text stays in use.',
            }),
          );
          if (before) theme.files.set(name, before);
        }
      }
    }
    return new Templates(theme, renderers);
  }

  /** The syntax errors, also of templates that no page uses. */
  check(): Problem[] {
    return [...this.theme.files].flatMap(([name, file]) => {
      try {
        this.renderers.find(([engine]) => handles(engine, name))?.[1].compile(file);
        return [];
      } catch (error) {
        return [toError(error, { code: 'template-syntax', file: file.label })];
      }
    });
  }

  rendererOf(name: string): TemplateRenderer {
    const renderer = this.renderers.find(([engine]) => handles(engine, name))?.[1];
    if (!renderer) throw new TypeError(`No engine renders ${name}.`);
    return renderer;
  }

  render(name: string, variables: Record<string, unknown>, ctx: RequestContext): string {
    try {
      return this.rendererOf(name).render(name, variables, ctx);
    } catch (error) {
      throw error === STOP
        ? STOP
        : toError(error, { code: 'template-failed', file: this.theme.files.get(name)?.label });
    }
  }
}
