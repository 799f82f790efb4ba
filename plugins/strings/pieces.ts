// A filled string stays in pieces until it is known what has to be escaped.
import { Html, escapeHtml, memoize, toText, type RequestContext } from 'picoglot';

/** The string's own text, or what an argument put into it. */
export type Piece = string | { argument: string | Html };

const PLACEHOLDER = /(\*|\{[\p{L}\p{N}_.-]+\})/u;

const asArgument = (value: unknown): Piece => ({
  argument: value instanceof Html ? value : toText(value),
});

export const placeholdersOf = (text: string): string[] =>
  text.split(PLACEHOLDER).filter((_, at) => at % 2 === 1);

/** Fills `*` and `{name}` in one pass, so that a value is never read as a placeholder. */
export function fill(text: string, single: unknown, named: Readonly<Record<string, unknown>>): Piece[] {
  return text.split(PLACEHOLDER).map((part, at) => {
    if (at % 2 === 0) return part;
    const name = part.slice(1, -1);
    if (name && Object.hasOwn(named, name)) return asArgument(named[name]);
    return single !== undefined && (part === '*' || name === 'count') ? asArgument(single) : part;
  });
}

export const plainText = (pieces: readonly Piece[]): string =>
  pieces.map((piece) => (typeof piece === 'string' ? piece : String(piece.argument))).join('');

function markup(pieces: readonly Piece[], ownText: (text: string) => string): string {
  const argumentOf = (value: string | Html): string =>
    value instanceof Html ? value.html : escapeHtml(value);
  return pieces
    .map((piece) => (typeof piece === 'string' ? ownText(piece) : argumentOf(piece.argument)))
    .join('');
}

/** For each result of this request that has arguments to escape: the same with only those escaped. */
const trustedForms = memoize((_: RequestContext) => new Map<string, string>());

/** Plain text wherever the engine will escape it, so that further filters cannot escape it twice. */
export function toOutput(pieces: readonly Piece[], ctx: RequestContext): string | Html {
  const hasMarkup = pieces.some((piece) => typeof piece !== 'string' && piece.argument instanceof Html);
  const text = plainText(pieces);
  const trusted = markup(pieces, String);
  if (!ctx.autoescape) return hasMarkup || trusted !== text ? new Html(trusted) : text;
  const result = hasMarkup ? new Html(markup(pieces, escapeHtml)) : text;
  if (trusted !== String(result)) trustedForms(ctx).set(String(result), trusted);
  return result;
}

/** `safe` and `raw`. A theme that trusts the markup in its strings does not thereby trust their arguments. */
export function trust(value: unknown, ctx: RequestContext): unknown {
  if (typeof value !== 'string' && !(value instanceof Html)) return value;
  return new Html(trustedForms(ctx).get(String(value)) ?? String(value));
}
