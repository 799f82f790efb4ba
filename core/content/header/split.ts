import { PicoglotError } from '../../errors.js';
import type { DataDocument, Report } from '../../plugin.js';
import { isRecord } from '../../values.js';
import { countLines, type HeaderBlock } from './block.js';
import { jsonHeader } from './json.js';
import { findLookAlike, swallowsDraftLine } from './look-alike.js';
import { tomlHeader } from './toml.js';
import { yamlHeader } from './yaml.js';

export interface SplitPage {
  /** As written. */
  header: Record<string, unknown>;
  /** Nothing for a page without a header. */
  format: HeaderBlock['format'] | undefined;
  lineOf: DataDocument['lineOf'];
  body: string;
  bodyLine: number;
  /** Set where something looks like a header and is not read as one. */
  unread?: { line: number; saysDraft: boolean };
}

/** Splits a page into its header, in YAML, TOML or JSON, and its Markdown. `numbers` is as for `parseYaml`. */
export function splitHeader(text: string, file: string, report?: Report, numbers = false): SplitPage {
  const block =
    yamlHeader(text, { file, report, numbers }) ?? tomlHeader(text, file) ?? jsonHeader(text, file, report);
  const { value = null, end = 0 } = block ?? {};
  if (Array.isArray(value)) {
    const message = 'The header must hold "Name: value" lines, not a list.';
    throw new PicoglotError({ code: 'header-invalid', file, line: block?.lineOf([0]), message });
  }
  const [body, bodyLine] = [text.slice(end), countLines(text, end) + 1];
  const lookAlike = findLookAlike(body, block !== undefined);
  const unread =
    block && swallowsDraftLine(block)
      ? { line: 1, saysDraft: true }
      : lookAlike && { ...lookAlike, line: bodyLine + lookAlike.line };
  if (unread) {
    report?.({
      code: 'header-doubtful',
      file,
      line: unread.line,
      message: `This looks like a header, but is not read as one${unread.saysDraft ? '. It has a draft line or a schedule, so the page is not published' : ''}.`,
      hint: 'Start the file with a line of three plain dashes (---), then "Name: value" lines, then --- again.',
    });
  }
  return {
    // Pico takes a header that is only text as the title.
    header: isRecord(value) ? value : value === null ? {} : { title: value },
    format: block?.format,
    lineOf: (path) => block?.lineOf(path),
    body,
    bodyLine,
    unread,
  };
}
