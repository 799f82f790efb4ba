import { formatProblem, type Problem } from '../errors.js';
import type { LoadContext, Plugin } from '../plugin.js';

export interface SiteOptions {
  /** A site, or just a folder of Markdown. The default is the working directory. */
  dir?: string;
  /** Overrides `content_dir`. */
  content?: string;
  /** Overrides `base_url`. A path alone, such as `/docs`, takes its host from each request. */
  baseUrl?: string;
  /** `serve` by default. `dev` shows drafts and errors, and reloads site plugins and the browser. */
  mode?: LoadContext['mode'];
  /** Overrides `conventions`. */
  conventions?: string;
  /** Loads drafts, and pages outside their time, outside dev mode too. */
  drafts?: boolean;
  /** Loads restricted pages as hidden ones that anyone may see. It is for the owner's tools, never for a server. */
  restricted?: boolean;
  /** Further plugins, which count as the site's own. */
  plugins?: readonly Plugin[];
  /** Gets every warning and error. The default prints them to standard error. */
  log?: (problem: Problem) => void;
}

export function printProblem(problem: Problem): void {
  process.stderr.write(`${problem.severity ?? 'warning'}: ${formatProblem(problem)}\n`);
}
