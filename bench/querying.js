// Search and the data API, each request with a URL of its own, so that none is cached.
import { median, milliseconds, report, serve } from './processes.js';
import { spread } from './serving.js';

const ROUNDS = 400;

export async function queries(site) {
  const server = await serve(site.dir);
  const words = site.vocabularies.en;
  await server.get(`/${site.routes[1]}`);
  const before = server.megabytes();
  const built = await milliseconds(() => server.get('/en/search?q=first'));
  const grown = server.megabytes() - before;

  const routes = spread(site, ROUNDS * 2);
  const kinds = {
    page: (n) => `/${routes[n]}`,
    // A frequent word and a rarer one.
    search: (n) => `/en/search?q=${words[n % 100]} ${words[100 + n]}`,
    posts: (n) =>
      `/api/data/v0/posts?filter=(tag.slug=topic-${n % 30}|published_at>${1_500_000_000 + n * 100_000})&sort=title ASC`,
  };
  const times = { page: [], search: [], posts: [] };
  for (let n = 0; n < ROUNDS * 2; n++) {
    for (const [kind, url] of Object.entries(kinds))
      times[kind].push(await milliseconds(() => server.get(url(n))));
  }
  const [page, search, posts] = Object.values(times).map((list) => median(list.slice(ROUNDS)));
  report('Uncached search, against a first view', search, page, 'ms', { most: 10 });
  report('Filtered, sorted /posts, against a first view', posts, page, 'ms', { most: 10 });

  const unseen = [];
  for (let n = 1; n <= Math.min(60, site.pages / 150); n++)
    unseen.push(
      await milliseconds(() =>
        server.get(`/api/data/v0/posts?language=fr&filter=id>0&sort=title ASC&page=${n}`),
      ),
    );
  report('The same where none of its 25 posts has been rendered', median(unseen), page, 'ms', { most: 10 });

  report("Building one language's index", built, 0, 'ms');
  report('Growth of the process while it does', grown, 0, 'MB');
  await server.stop();
}
