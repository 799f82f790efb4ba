import { escapeHtml } from '../html.js';
import { PicoglotError } from '../errors.js';
import type { RouteResponse } from '../plugin.js';
import type { Trace } from './trace.js';

const STATUSES = [301, 302, 303, 307, 308];

export const isRedirect = ({
  status,
  headers,
}: {
  status: number;
  headers: Readonly<Record<string, string>>;
}): boolean => STATUSES.includes(status) && headers.location !== undefined;

/** Its body sends a browser on as well, so the export can write it as it is. */
export function redirectTo(url: string, status: number, trace: Trace): RouteResponse {
  if (!STATUSES.includes(status)) {
    const message = `The status of a redirect is one of ${STATUSES.join(', ')}, not ${String(status)}.`;
    throw new PicoglotError({ code: 'plugin-failed', message });
  }
  const location = url.replace(/[^!-~]+|["<>\\`]/g, (part) =>
    encodeURIComponent(Buffer.from(part).toString()),
  );
  [trace.headers.location, trace.status] = [location, undefined];
  // Browsers follow no other kind of Location, but would run it from a link.
  const shown = escapeHtml(/^(?!https?:)[a-z][a-z\d+.-]*:/i.test(location) ? '' : location);
  const body = `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${shown}</title>
<link rel="canonical" href="${shown}">
<meta http-equiv="refresh" content="0; url=${shown}">
</head>
<body><a href="${shown}">${shown}</a></body>
</html>
`;
  return { status, type: 'html', body };
}
