import path from 'node:path';
import { formatProblem, type Problem } from '../errors.js';
import { openFile } from '../files/source-file.js';
import { escapeHtml } from '../html.js';
import type { LoadContext } from '../plugin.js';

const LINES_AROUND = 3;
const STYLE =
  ':root{color-scheme:light dark}body{font:1rem/1.5 system-ui,sans-serif;max-width:52rem;margin:3rem auto;padding:0 1rem}' +
  'p{white-space:pre-wrap;overflow-wrap:anywhere}pre{padding:1rem;overflow:auto;background:#8882;border-radius:.4rem}' +
  'mark{background:#f435;color:inherit}';

function excerpt(root: string, { file, line }: Problem): string {
  if (!file || !line) return '';
  let lines: string[];
  try {
    lines = openFile(path.resolve(root, file)).text().split('\n');
  } catch {
    return '';
  }
  const first = Math.max(1, line - LINES_AROUND);
  const shown = lines.slice(first - 1, line + LINES_AROUND).map((text, index) => {
    const numbered = `${String(first + index).padStart(4)}  ${escapeHtml(text.slice(0, 300))}`;
    return first + index === line ? `<mark>${numbered}</mark>` : numbered;
  });
  return `<pre tabindex="0">${shown.join('\n')}</pre>`;
}

/** Needs no theme, which may be what failed. Visitors see the cause only in dev mode. */
export function errorPage({ mode, root }: Pick<LoadContext, 'mode' | 'root'>, problem: Problem): string {
  const details =
    mode === 'dev'
      ? `<p>${escapeHtml(formatProblem(problem))}</p>${excerpt(root, problem)}`
      : "<p>The site's log has the cause.</p>";
  return (
    '<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">' +
    `<title>Error 500</title><style>${STYLE}</style></head>` +
    `<body><main><h1>This page cannot be shown</h1>${details}</main></body></html>\n`
  );
}
