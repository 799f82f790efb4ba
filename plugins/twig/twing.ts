import { createRequire } from 'node:module';
import type * as Twing from 'twing';

let loaded: typeof Twing | undefined;

/** Required, as rendering cannot wait for an import, and a theme may hold an .html file that nobody renders. */
export const twing = (): typeof Twing => (loaded ??= createRequire(import.meta.url)('twing') as typeof Twing);

export const newEnvironment = (): Twing.TwingSynchronousEnvironment =>
  twing().createSynchronousEnvironment(twing().createSynchronousArrayLoader({}));
