import { languageOf, openSiteForTools } from './commands/command-line.js';
import type { Tools } from './contract.js';
import { headerEdits } from './editing/edits.js';
import { diffWords } from './text/word-diff.js';
import { countWords } from './text/words.js';
import { originalOfPage } from './tracking/originals.js';

export const tools: Tools = {
  openSiteForTools,
  languageOf,
  originalOfPage,
  diffWords,
  countWords,
  headerEdits,
};
