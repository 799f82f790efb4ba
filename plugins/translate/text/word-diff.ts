import { diffArrays } from 'diff';
import type { WordChange } from '../contract.js';
import { tokensOf } from './words.js';

/** Past this many differences, the two texts are shown whole. */
const MOST_EDITS = 1500;

export function diffWords(before: string, after: string): WordChange[] {
  const parts = diffArrays(tokensOf(before), tokensOf(after), { maxEditLength: MOST_EDITS }) ?? [
    { value: [before], removed: true, added: false },
    { value: [after], removed: false, added: true },
  ];
  const changes: WordChange[] = [];
  let [removed, added] = ['', ''];
  const flush = (): void => {
    if (removed) changes.push({ type: 'removed', text: removed });
    if (added) changes.push({ type: 'added', text: added });
    removed = added = '';
  };
  for (const [at, part] of parts.entries()) {
    const text = part.value.join('');
    // A lone space between two changes would cut a rewritten phrase into confetti.
    const isBridge = text === ' ' && removed !== '' && added !== '' && at < parts.length - 1;
    if (part.removed) removed += text;
    else if (part.added) added += text;
    else if (isBridge) [removed, added] = [removed + text, added + text];
    else {
      flush();
      changes.push({ type: 'same', text });
    }
  }
  flush();
  return changes;
}
