import { definePlugin, type Files } from 'picoglot';
import { contentMedia } from './files/content-media.js';
import { expectFile, publicFile, publicRoutes } from './files/public-files.js';
import { readPicosDate } from './pages/dates.js';
import { addExcerpt, settleExcerpts } from './pages/excerpts.js';
import { asPicosErrorPage } from './pages/not-found.js';
import { codeOf } from './php/code.js';

/** How Pico's own index.php starts it. Such a file is not worth loading the PHP parser for. */
const STOCK_START = "newPico(__DIR__,'config/','plugins/','themes/')";

function maySetAnything(code: string): boolean {
  const packed = code.replace(/\s/g, '').replace(STOCK_START, '');
  return /new\\?Pico\b|->setConfig\(/i.test(packed);
}

const holdsPhp = (folder: Files): boolean => [...folder.keys()].some((name) => /\.php$/i.test(name));

export default definePlugin({
  name: 'PicoCompat',
  // A later plugin's routes run first, and this one's must see requests for robots.txt. The notices ask Twig.
  after: ['Sitemap', 'Twig'],
  formats: { '.php': async (file, report) => (await import('./php/data.js')).readPhpData(file, report) },

  async settings(ctx) {
    const file = ctx.file('index.php');
    if (!file || !maySetAnything(codeOf(file))) return undefined;
    return (await import('./php/index-file.js')).readIndexFile(file, ctx.report);
  },

  companions: async ({ pluginFiles, config }) =>
    holdsPhp(pluginFiles)
      ? (await import('./php-plugins/originals.js')).standInsFor(pluginFiles, config)
      : [],

  onConfigLoaded: settleExcerpts,

  onSinglePageLoaded(page, ctx) {
    readPicosDate(page, ctx);
    addExcerpt(page, ctx.config);
  },

  async onSiteLoaded(site) {
    if (!holdsPhp(site.files(site.folders.plugins))) return;
    const { phpPluginNotices } = await import('./php-plugins/notices.js');
    for (const notice of await phpPluginNotices(site)) site.report(notice);
  },

  addresses: contentMedia,
  resolve: (route, { site }) => publicFile(site, route),
  routes: { '/*path': expectFile },
  urls: publicRoutes,

  onCurrentPageDiscovered: asPicosErrorPage,
});
