// The package's types: the core's, with the fields, settings and APIs that the bundled plugins declare.
export * from './core/index.js';
export type { Language } from './plugins/multi-language/index.js';
export type {} from './plugins/feed/index.js';
export type {} from './plugins/images/index.js';
export type {} from './plugins/language-fallback/index.js';
export type { Provider, ProviderRequest } from './plugins/machine-translation/index.js';
export type {} from './plugins/menus/index.js';
export type {} from './plugins/multilingual-markdown/index.js';
export type {} from './plugins/pagination/index.js';
export type {} from './plugins/search/index.js';
export type {} from './plugins/site-data/index.js';
export type {} from './plugins/strings/index.js';
export type {} from './plugins/taxonomy/index.js';
export type {} from './plugins/translate/index.js';
export type {} from './plugins/twig/index.js';
export type {} from './plugins/yaml-translations/index.js';
export type {} from './plugins/conventions/index.js';
export type {} from './plugins/redirects/index.js';
