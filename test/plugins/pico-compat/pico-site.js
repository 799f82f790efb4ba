import { page, serve } from '../../support/site.js';

export const TITLES = '{% for p in pages %}{{ p.title }},{% endfor %}';

/** A PHP plugin's file. Without `code`, it has nothing but the class. */
export const phpPlugin = (name, code = '') => ({
  [`plugins/${name}.php`]: `<?php\nclass ${name.replace(/^.*[/-]/, '')} extends AbstractPicoPlugin { ${code} }\n`,
});

/** Pages by id. Each is a header, or a header and a body. */
export const pagesOf = (pages) =>
  Object.fromEntries(Object.entries(pages).map(([id, text]) => [`content/${id}.md`, page(...[text].flat())]));

/** The files of a Pico installation whose theme is one Twig template. */
export const installation = (template, config = '') => ({
  'index.php': '<?php\n',
  'config/config.yml': `theme: old\n${config}`,
  'themes/old/pico-theme.yml': 'api_version: 3\n',
  'themes/old/index.twig': template,
  'content/index.md': page('Title: Home'),
});

/** Serves an installation with a plugin and pages, for `(template, config, files, options)`. */
export const siteWith =
  (plugin, pages) =>
  (template, config = '', files = {}, options = {}) =>
    serve({ ...installation(template, config), ...plugin, ...pagesOf(pages), ...files }, options);

/** Lets every request through, and restricts the pages that say so. */
export const LOGIN = {
  name: 'Login',
  middleware: (_, next) => next(),
  onSinglePageLoaded: (each) => Object.assign(each, { restricted: Boolean(each.header('members')) }),
};
