import { memoize, type Site, type SourceFile, type TemplateRenderer } from 'picoglot';
import { compileTemplate } from './compile/template.js';
import { loadTemplate } from './loader.js';
import { parse } from './parse/index.js';
import { Scope, type Helpers } from './scope.js';
import { isTwigTheme, optionsOf } from './settings.js';
import { NO_BLOCKS } from './template.js';
import { twing } from './twing.js';

const compile = memoize((file: SourceFile) => compileTemplate(parse(file), file.label));

export function createRenderer(site: Site, helpers: Helpers): TemplateRenderer {
  const options = optionsOf(site);
  // Here it delays the start, which is better than the first visitor.
  if (isTwigTheme(site.theme)) twing();
  return {
    autoescape: options.autoescape !== false,
    compile(file) {
      // In another engine's theme, an .html file is hardly meant as a template.
      if (isTwigTheme(site.theme) || !file.path.endsWith('.html')) compile(file);
    },
    render(name, variables, ctx) {
      const scope = new Scope({ ...options, ...helpers, ctx, compile }, NO_BLOCKS, variables);
      return loadTemplate(scope, name).render(scope);
    },
  };
}
