// The package's types: the core's, with the fields, settings and APIs that the bundled plugins declare.
export * from './core/index.js';
export type { Language } from './plugins/multi-language/index.js';
export type {} from './plugins/pagination/index.js';
