import { definePlugin, memoize, toSwitch } from 'picoglot';
import { highlight } from './grammars.js';

// Some grammars take quadratic time on odd input, so code beyond these sizes stays plain.
const BLOCK_CHARACTERS = 20_000;
const PAGE_CHARACTERS = 100_000;
const LINE_CHARACTERS = 1000;

const budgetOf = memoize((_tokens: object) => ({ left: PAGE_CHARACTERS }));

const isTooLarge = (code: string, left: number): boolean =>
  code.length > Math.min(BLOCK_CHARACTERS, left) ||
  code.split('\n').some((line) => line.length > LINE_CHARACTERS);

export default definePlugin({
  name: 'Highlight',

  /** Only for a theme that asks, since others have no colours for it or highlight in the browser. */
  markdown(parser, site) {
    const { fence } = parser.renderer.rules;
    if (!fence || !toSwitch(site.config.theme_config.highlight_code)) return;
    parser.renderer.rules.fence = (tokens, index, options, ...rest) => {
      const budget = budgetOf(tokens);
      const withinBudget = (code: string, language: string): string => {
        const html = isTooLarge(code, budget.left) ? undefined : highlight(code, language);
        if (html) budget.left -= code.length;
        return html ?? '';
      };
      return fence(tokens, index, { ...options, highlight: options.highlight ?? withinBudget }, ...rest);
    };
  },
});
