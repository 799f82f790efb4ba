import type { Report } from 'picoglot';
import type { Outline } from './blocks.js';

export function reportStrays(
  { strays }: Outline,
  file: string | undefined,
  bodyLine: number,
  report: Report,
): void {
  for (const { line, written, attributes } of strays) {
    if (attributes.size === 0) continue;
    report({
      code: 'mark-stray',
      file,
      line: bodyLine + line,
      message: `The mark ${written} touches no block, and is ignored.`,
      hint: 'Put it right below its block, with no blank line between.',
    });
  }
}
