import { formatProblem, type Problem } from '../errors.js';

/** One fault often repeats in every translation of a page. */
const MOST_ALIKE = 3;

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;

/** Errors first. With `collapse`, a message that stands in many files is shown for the first few. */
export function formatProblems(problems: readonly Problem[], collapse: boolean): string {
  const groups = new Map<string, Problem[]>();
  for (const problem of problems.toSorted(
    (a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'),
  )) {
    const group = groups.get(problem.message) ?? [];
    groups.set(problem.message, group);
    group.push(problem);
  }
  const hinted = new Set<string | undefined>();
  const lines = [...groups.values()].flatMap((group) => {
    const shown = collapse && group.length > MOST_ALIKE + 1 ? group.slice(0, MOST_ALIKE) : group;
    const texts = shown.map(({ code, file, line, plugin, message, hint, severity = 'warning' }) => {
      const isNewHint = hinted.size < hinted.add(hint).size;
      return `${severity}: ${formatProblem({ code, file, line, plugin, message, hint: isNewHint ? hint : undefined })}`;
    });
    return shown === group
      ? texts
      : [...texts, `  … and the same in ${group.length - shown.length} more places (--all shows them)`];
  });
  return lines.map((line) => `${line}\n`).join('');
}
