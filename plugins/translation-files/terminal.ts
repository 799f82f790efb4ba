import { forTerminal, formatProblem, type Problem } from 'picoglot';

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export const say = (line: string): void => void process.stdout.write(`${forTerminal(line)}\n`);

export function complain(severity: 'warning' | 'error', problem: Problem): void {
  process.stderr.write(`${severity}: ${forTerminal(formatProblem(problem))}\n`);
}
