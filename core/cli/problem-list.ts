import { forTerminal, formatProblem, type Problem } from '../errors.js';

/** On a site with many languages one kind of fault can fill screens, and hide the others. */
const MOST_OF_A_KIND = 20;

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;

/** `3 fr, 1 de`, the most frequent first. */
export function tally(names: readonly string[]): string {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts]
    .sort(([, a], [, b]) => b - a)
    .map(([name, number]) => `${number} ${name}`)
    .join(', ');
}

const folderOf = ({ file = '' }: Problem): string => `in ${/^(?:content\/)?[^/]+\//.exec(file)?.[0] ?? './'}`;

const SAME_TARGET = /^(?:link-dead|image-missing|file-missing|anchor-missing)$/;

/** A target that is missing is one fault, however many pages name it. */
function withEachTargetOnce(problems: readonly Problem[]): Problem[] {
  const groups = new Map<unknown, Problem[]>();
  for (const problem of problems) {
    const key = SAME_TARGET.test(problem.code) ? problem.message : problem;
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(problem);
  }
  return [...groups.values()].flatMap(([first, ...others]) => {
    if (!first || others.length === 0) return first ?? [];
    const places = others.slice(0, 3).map(({ file = '', line }) => `${file}${line ? `:${line}` : ''}`);
    const more =
      others.length > places.length ? ` and ${others.length - places.length} more (--all shows them)` : '';
    return { ...first, message: `${first.message} Also in ${places.join(', ')}${more}.` };
  });
}

/** By kind, errors first, each hint once. With `shorten`, a long kind ends in a count by folder. */
export function formatProblems(problems: readonly Problem[], shorten: boolean): string {
  const kinds = new Map<string, Problem[]>();
  for (const problem of (shorten ? withEachTargetOnce(problems) : problems).toSorted(
    (a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'),
  )) {
    const kind = kinds.get(problem.code) ?? [];
    kinds.set(problem.code, kind);
    kind.push(problem);
  }
  const hints = new Set<string | undefined>();
  const lines = [...kinds].flatMap(([code, kind]) => {
    const rest = shorten && kind.length > MOST_OF_A_KIND * 2 ? kind.splice(MOST_OF_A_KIND) : [];
    const shown = kind.map(({ file, line, plugin, message, hint, severity = 'warning' }) => {
      const isNewHint = hints.size < hints.add(hint).size;
      return `${severity}: ${formatProblem({ code, file, line, plugin, message, hint: isNewHint ? hint : undefined })}`;
    });
    return rest.length
      ? [
          ...shown,
          `  … and ${rest.length} more ${code} (--all shows them): ${forTerminal(tally(rest.map(folderOf)))}`,
        ]
      : shown;
  });
  return lines.map((line) => `${line}\n`).join('');
}
