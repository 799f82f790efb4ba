import type { StateCore } from 'markdown-it';
import { definePlugin, forTerminal, type MarkdownEnv } from 'picoglot';
import { CONVERT_FLAGS } from './convert-options.js';
import { inlineMark } from './inline-marks.js';
import { mayHaveLanguageMarks } from './mark.js';
import { languageMarks } from './markup.js';
import { isProof, proofPage, sideBySide, versionsByRoute, withNoindex } from './proof.js';
import { discoverLanguages } from './site-languages.js';
import { splitPage } from './split.js';

declare module 'picoglot' {
  interface Page {
    /** On one of the pages of a file with `Languages:`, the id of that file. */
    source_id?: string;
  }
}

/** The pages of a split file have lost their language marks, but may have kept others. */
function hasMarks({ src, env }: StateCore): boolean {
  const { page } = env as MarkdownEnv;
  return page?.source_id !== undefined || isProof(page) || mayHaveLanguageMarks(src);
}

export default definePlugin({
  name: 'MultilingualMarkdown',
  after: ['SiteData'],
  before: ['MultiLanguage'],
  onConfigLoaded: discoverLanguages,
  onSinglePageLoaded: splitPage,
  onPageMissing: proofPage,
  onPageRendered: withNoindex,
  urls: (site) => versionsByRoute(site).keys(),

  markdown(parser, { conventions }) {
    languageMarks(parser, {
      languageKey: 'lang',
      headingSeparator: ' / ',
      applies: (state) =>
        hasMarks(state) || (conventions.attributeMarks === true && state.src.includes('{:')),
      arrange: sideBySide,
    });
    if (conventions.attributeMarks) parser.inline.ruler.push('inline_mark', inlineMark);
  },

  commands: [
    {
      usage: 'convert [file]',
      description: 'Convert multilingual Markdown, from a file or standard input',
      options: CONVERT_FLAGS,
      async run([file], options) {
        const { runConvert } = await import('./convert.js');
        const converted = await runConvert(file, options);
        process.stdout.write(process.stdout.isTTY ? forTerminal(converted) : converted);
      },
    },
  ],
});
