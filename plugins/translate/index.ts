import { definePlugin, type RequestContext, type RouteResponse, type Site } from 'picoglot';
import * as z from 'zod';
import type { Engine, Tools, TranslateApi } from './contract.js';
import { outdatedOriginal, prepareForCopies } from './tracking/outdated.js';

export type * from './contract.js';

declare module 'picoglot' {
  interface Config {
    translated_headers?: string[];
  }
  interface PluginApis {
    Translate: TranslateApi;
  }
}

/** What tools need besides the engine. */
export const loadTools = async (): Promise<Tools> => (await import('./tools.js')).tools;

function api(site: Site): TranslateApi {
  let engine: Promise<Engine> | undefined;
  return {
    engine: () => (engine ??= import('./engine/engine.js').then(({ createEngine }) => createEngine(site))),
  };
}

const HEADER_NAMES = 'must be a list of header names, such as [subtitle, summary]';
const CONTENT_FLAG = { '--content <dir>': "the content folder, in place of the config's" };

async function dashboard(ctx: RequestContext): Promise<RouteResponse> {
  const [{ renderDashboard }, { statusOf }] = await Promise.all([
    import('./status/dashboard.js'),
    import('./status/status.js'),
  ]);
  const { site } = ctx;
  const languages = site.api('MultiLanguage');
  const body = renderDashboard({
    title: languages.default.siteTitle,
    languages: languages.all,
    status: await statusOf(site, languages.all),
    urlOf({ pid, language }) {
      const page = languages.sets.get(pid)?.pages.get(language);
      return page && site.find(page.route)?.url;
    },
  });
  return { type: 'html', body };
}

export default definePlugin({
  name: 'Translate',
  dependsOn: ['MultiLanguage', 'YamlTranslations'],
  config: z.object({ translated_headers: z.array(z.string(HEADER_NAMES), HEADER_NAMES).optional() }),
  api,
  onSiteLoaded: prepareForCopies,
  check: async (site, report) => (await import('./tracking/check.js')).checkTracking(site, report),
  variables: { outdated: outdatedOriginal },
  routes: { '/_translations': (ctx) => (ctx.site.mode === 'dev' ? dashboard(ctx) : undefined) },

  commands: [
    {
      usage: 'translate status [dir]',
      description: 'Show which translations are missing, drafts, done or outdated',
      options: {
        '--lang <codes>': 'only these languages; for one, list all that it needs',
        '--json': 'print { pages, strings, values } as JSON',
        '--fail-under <percent>': 'exit 1 if a language has less of its pages, strings or values ready',
        '--html <file>': 'also write a dashboard',
        ...CONTENT_FLAG,
      },
      run: async ([dir], options) => (await import('./commands/status.js')).runStatus(dir, options),
    },
    {
      usage: 'translate diff [files...]',
      description: 'Show what has changed in the originals since they were translated',
      options: {
        '--lang <codes>': 'only these languages',
        '--json': 'print a list of { state, file, line, before, source, translation }',
        ...CONTENT_FLAG,
      },
      run: async (files, options) => (await import('./commands/diff.js')).runDiff(files, options),
    },
    {
      usage: 'translate follow [files...]',
      description: "Bring over what needs no translator: the originals' new code, and their deletions",
      options: { '--lang <codes>': 'only these languages', ...CONTENT_FLAG },
      run: async (files, options) => (await import('./commands/follow.js')).runFollow(files, options),
    },
    {
      usage: 'translate new [dir]',
      description: 'Write a draft with the source text for each page that a language lacks',
      options: {
        '--lang <code>': 'the language to translate into',
        '--page <id>': 'only this page, by pid, id or file',
        ...CONTENT_FLAG,
      },
      run: async ([dir], options) => (await import('./commands/new.js')).runNew(dir, options),
    },
    {
      usage: 'translate stamp <files...>',
      description: 'Record that the translations in pages, YAML files or folders are current',
      options: {
        '--lang <code>': 'of a folder and of values in YAML, only those in this language',
        ...CONTENT_FLAG,
      },
      run: async (files, options) => (await import('./commands/stamp.js')).runStamp(files, options),
    },
  ],
});
