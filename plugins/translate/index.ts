import { definePlugin, type RequestContext, type RouteResponse } from 'picoglot';
import { outdatedOriginal } from './pages.js';

export type * from './contract.js';

const CONTENT_FLAG = { '--content <dir>': "the content folder, in place of the config's" };

async function dashboard(ctx: RequestContext): Promise<RouteResponse> {
  const [{ renderDashboard }, { statusOf }] = await Promise.all([
    import('./dashboard.js'),
    import('./status.js'),
  ]);
  const { site } = ctx;
  const languages = site.api('MultiLanguage');
  const body = renderDashboard({
    title: languages.default.siteTitle,
    languages: languages.all,
    status: await statusOf(site),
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
      run: async ([dir], options) => (await import('./status-command.js')).runStatus(dir, options),
    },
    {
      usage: 'translate new [dir]',
      description: 'Write a draft with the source text for each page that a language lacks',
      options: {
        '--lang <code>': 'the language to translate into',
        '--page <id>': 'only this page, by pid, id or file',
        ...CONTENT_FLAG,
      },
      run: async ([dir], options) => (await import('./new-command.js')).runNew(dir, options),
    },
    {
      usage: 'translate stamp <files...>',
      description: 'Record that the translations in pages or YAML files are current',
      options: { '--lang <code>': 'of the values in YAML, only those in this language', ...CONTENT_FLAG },
      run: async (files, options) => (await import('./stamp-command.js')).runStamp(files, options),
    },
  ],
});
