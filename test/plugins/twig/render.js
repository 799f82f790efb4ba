import { open, page } from '../../support/site.js';

const CONTENT = {
  'content/index.md': page("Title: Kim's <b>home</b>\nColour: teal\nList: [a, b]", 'Some *long* text'),
  'content/10.md': page('Title: Ten\nDate: 4 March 2020'),
  'content/9.md': page('Title: Nine\nDate: 2019/12/01'),
  'content/blog/a.md': page('Title: A\nDate: 2021-01-01 13:05'),
};

/** A site whose theme has `source` as its index.twig, and `templates` beside it. */
export function twigSite(
  source,
  { templates = {}, manifest = 'api_version: 3', config = '', files, plugins } = {},
) {
  const theme = {
    ...(source !== undefined && { 'index.twig': source }),
    'pico-theme.yml': manifest,
    ...templates,
  };
  const themeFiles = Object.entries(theme).map(([name, text]) => [`themes/t/${name}`, text]);
  return open(
    { ...CONTENT, 'config/config.yml': `theme: t\n${config}`, ...Object.fromEntries(themeFiles), ...files },
    { plugins },
  );
}

/** The front page, or the error that it ends in. */
export async function render(source, options = {}) {
  const { site } = await twigSite(source, options);
  const { status, body, problems } = await site.render(options.route ?? '');
  if (status === 500) throw problems.at(-1);
  return body.toString();
}
