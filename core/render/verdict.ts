import { isErrorFile } from '../route.js';
import type { Problem } from '../errors.js';
import type { Rendered } from '../plugin.js';
import { isRedirect } from './redirect.js';

/** Why a route that the site claims to have cannot be written to a file. Nothing if it can. */
export function failureOf(
  route: string,
  { status, headers, page, problems }: Omit<Rendered, 'body'>,
): Problem | undefined {
  if (status === 200 || isRedirect({ status, headers }) || (status === 404 && isErrorFile(route)))
    return undefined;
  const file = page?.isErrorPage ? undefined : page?.file?.label;
  const cause = status === 500 ? problems.at(-1) : undefined;
  // The cause is reported by itself, and may lie in a template that many pages share.
  if (cause?.file && (!file || cause.file === file)) return cause;
  const message = cause
    ? `The page cannot be rendered${cause.file ? `, because of ${cause.file}` : ''}.`
    : `The URL answers with status ${status}.`;
  return { code: 'page-failed', severity: 'error', file: file ?? `/${route}`, message };
}
