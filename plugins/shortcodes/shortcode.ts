// What a shortcode is to a plugin that adds one.
import type { Page, Problem, RequestContext } from 'picoglot';

/** Named arguments by name, and positional ones under 0, 1 and so on. Text is not yet escaped. */
export type Arguments = Readonly<Record<string, string | number | boolean | undefined>>;

export interface ShortcodeCall {
  readonly args: Arguments;
  /** The HTML of what stands between the opening and the closing tag. Empty for a single tag. */
  readonly inner: string;
  /** The page that it is written in, which in a feed or a list is not `ctx.page`. */
  readonly page: Page;
  /** Reports a problem at the shortcode's line, unless the problem names a file. */
  readonly report: (problem: Problem) => void;
}

/** Returns HTML. Its links and images are then treated like those that the author wrote. */
export type Shortcode = (call: ShortcodeCall, ctx: RequestContext) => string;

export interface ShortcodesApi {
  /** Call it in `api` or `onSiteLoaded`. A template of the same name in the theme wins. */
  add(name: string, shortcode: Shortcode): void;
}
