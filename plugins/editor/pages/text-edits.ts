import { diffLines } from 'diff';
import type { Edit } from 'picoglot';

/** Beyond this many changed lines, comparing takes seconds, and the text counts as rewritten. */
const MOST_CHANGED_LINES = 2000;

const isLowSurrogate = (character = ''): boolean => /[\udc00-\udfff]/.test(character);

/** Leaves out what the old and the new text share at both ends, without cutting a character in two. */
function narrowed({ start, end, text }: Edit, before: string): Edit {
  const most = Math.min(end - start, text.length);
  let [lead, tail] = [0, 0];
  while (lead < most && before[start + lead] === text[lead]) lead++;
  if (lead > 0 && isLowSurrogate(text[lead])) lead--;
  while (tail < most - lead && before[end - 1 - tail] === text[text.length - 1 - tail]) tail++;
  if (tail > 0 && isLowSurrogate(text[text.length - tail])) tail--;
  return { start: start + lead, end: end - tail, text: text.slice(lead, text.length - tail) };
}

/** Small edits that turn one text into the other, so that every other line keeps its bytes and its line end. */
export function editsBetween(before: string, after: string): Edit[] {
  const parts = diffLines(before, after, { maxEditLength: MOST_CHANGED_LINES });
  if (!parts) return [narrowed({ start: 0, end: before.length, text: after }, before)];
  const edits: Edit[] = [];
  let at = 0;
  for (const { added, removed, value } of parts) {
    const end = added ? at : at + value.length;
    if (added || removed) {
      const last = edits.at(-1)?.end === at ? edits.pop() : undefined;
      edits.push({ start: last?.start ?? at, end, text: (last?.text ?? '') + (added ? value : '') });
    }
    at = end;
  }
  return edits.map((edit) => narrowed(edit, before));
}
