import { PicoglotError, formatProblem } from '../errors.js';
import { runCommandLine } from './program.js';

// A reader that has had enough, as in `picoglot check | head`, is no fault.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

async function main(): Promise<void> {
  try {
    process.exitCode = await runCommandLine(process.argv.slice(2));
  } catch (error) {
    // Anything else is a bug of ours, and its stack is what a report needs.
    console.error(error instanceof PicoglotError ? `error: ${formatProblem(error)}` : error);
    process.exitCode = 1;
  }
  // A timer that a plugin left running must not keep the command alive, but its output must get out first.
  await Promise.all(
    [process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))),
  );
  process.exit();
}

void main();
