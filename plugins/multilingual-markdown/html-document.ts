import path from 'node:path';
import nunjucks from 'nunjucks';
import { PicoglotError, openFile, toText } from 'picoglot';
import type { ConvertOptions } from './convert-options.js';
import { headerNamed, type Header } from './metadata.js';

export const DEFAULT_TEMPLATE = `<!DOCTYPE html>
<html{% if lang %} lang="{{ lang }}"{% endif %}>
<head>
{% if charset %}<meta charset="{{ charset }}" />
{% endif %}{{ head }}</head>
<body>
{{ content }}</body>
</html>
`;

interface Parts {
  header: Header;
  head: string;
  content: string;
}

export function htmlDocument({ header, head, content }: Parts, options: ConvertOptions): string {
  const { templateFile: file, languages, report } = options;
  const template = file ? openFile(file).text(report) : DEFAULT_TEMPLATE;
  const loader = file ? new nunjucks.FileSystemLoader(path.dirname(file)) : [];
  const needsCharset = /\P{ASCII}/u.test(head + content) && !head.includes('<meta charset=');
  const use = { isPrinted: false };
  try {
    const html = new nunjucks.Environment(loader, { autoescape: true }).renderString(template, {
      head: new nunjucks.runtime.SafeString(head),
      content: Object.assign(new nunjucks.runtime.SafeString(content), {
        toString() {
          use.isPrinted = true;
          return content;
        },
      }),
      title: toText(headerNamed(header, 'title')),
      meta: header,
      langs: languages,
      lang: languages.length === 1 ? languages[0]?.replaceAll('_', '-') : '',
      charset: needsCharset ? 'utf-8' : '',
    });
    if (!use.isPrinted && !html.includes(content.trim())) {
      const message = 'The template never prints the text.';
      report({ code: 'template-doubtful', file, message, hint: 'Put {{ content }} where it belongs.' });
    }
    return html;
  } catch (error) {
    const said = error instanceof Error ? error.message : String(error);
    const line = Number(/\[Line (\d+)/.exec(said)?.[1]) || undefined;
    const message = `The template fails: ${said.split('\n').at(-1)?.trim() ?? ''}.`;
    throw new PicoglotError({ code: 'template-invalid', file, line, message });
  }
}
