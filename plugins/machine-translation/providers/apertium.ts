import { execFile } from 'node:child_process';
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import type { Provider, ProviderRequest } from '../contract.js';
import { failure, tooLarge } from './errors.js';
import { paragraphsIn, toParagraphs } from './paragraphs.js';

function run(args: string[], signal: AbortSignal): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile('apertium', args, { signal, maxBuffer: Infinity }, (error, output, errors) => {
      // It exits with 0 even where a part of its pipeline failed.
      if (!error && (output || !errors)) return resolve(output);
      reject(
        error?.code === 'ENOENT'
          ? failure(
              'The command apertium is not installed.',
              'On Debian: apt install apertium apertium-eng-spa',
            )
          : failure(`Apertium failed: ${(errors || output).trim().split('\n', 1)[0] || 'it was stopped'}`),
      );
    });
  });
}

/** Apertium opens /dev/stdin by name, which fails for the socket that Node would give it. */
async function translateDocument(document: string, mode: string, signal: AbortSignal): Promise<string> {
  const dir = await fs.mkdtemp(path.join(os.tmpdir(), 'picoglot-apertium-'));
  try {
    const input = path.join(dir, 'input.html');
    await fs.writeFile(input, document);
    // -u leaves unknown words without the asterisk that Markdown would read as emphasis.
    return await run(['-u', '-f', 'html-noent', mode, input], signal);
  } finally {
    await fs.rm(dir, { recursive: true, force: true });
  }
}

/** Apertium names languages by two letters or three, and Intl knows `spa` as `es`. */
const languageOf = (code: string): string => new Intl.Locale(code).language;

/** Of modes such as `spa-eng` and `spa-eng_US`, the one for the target's region, else the plain one. */
export function modeFor(modes: readonly string[], from: string, to: string): string | undefined {
  const fitting = modes.flatMap((mode) => {
    const [, source, target, variant] = /^([a-z]{2,3})-([a-z]{2,3})(?:_(\w+))?$/.exec(mode) ?? [];
    const fits =
      source && target && languageOf(source) === languageOf(from) && languageOf(target) === languageOf(to);
    return fits ? { mode, variant } : [];
  });
  const { region } = new Intl.Locale(to);
  return (fitting.find(({ variant }) => variant === region) ?? fitting.find(({ variant }) => !variant))?.mode;
}

async function installedMode({ from, to, model, signal }: ProviderRequest): Promise<string> {
  const modes = (await run(['-l'], signal)).match(/\S+-\S+/g) ?? ([] as string[]);
  const mode = model ?? modeFor(modes, from, to);
  if (mode && modes.includes(mode)) return mode;
  throw failure(
    `Apertium has no pair ${model ?? `from ${from} to ${to}`}.`,
    `Installed pairs: ${modes.join(', ') || 'none'}.`,
  );
}

export const apertium: Provider = {
  // Starting the pipeline costs more than a few pages do.
  limits: { texts: 500, characters: 50_000 },

  async translate(texts, request) {
    const output = await translateDocument(toParagraphs(texts), await installedMode(request), request.signal);
    const answers = paragraphsIn(output, texts.length);
    if (!answers) throw tooLarge('Apertium lost a part of the text.');
    return answers;
  },
};
