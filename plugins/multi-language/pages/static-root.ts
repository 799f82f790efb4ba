// A static host cannot negotiate, so there the root page asks the browser.
import { escapeHtml, type RequestContext } from 'picoglot';
import { maximize } from '../codes.js';

const STYLE =
  ':root{color-scheme:light dark}body{font:1.1rem/2 system-ui,sans-serif;text-align:center;margin:10vh 1rem}ul{list-style:none;padding:0}';

const SCRIPT = `const links = [...document.links];
const like = (tag, ...parts) => {
  try {
    const wanted = new Intl.Locale(tag).maximize();
    return links.find((link) => parts.every((part) => new Intl.Locale(link.dataset.likely)[part] === wanted[part]));
  } catch {}
};
const exact = (tag) => links.find((link) => link.hreflang.toLowerCase() === tag.toLowerCase());
const best = navigator.languages.map((tag) => exact(tag) ?? like(tag, 'language', 'script', 'region') ?? like(tag, 'language', 'script')).find(Boolean);
const chosen = document.documentElement.dataset.cookie && exact(/(?:^|;) *language=([\\w-]+)/.exec(document.cookie)?.[1] ?? '');
const near = navigator.languages.map((tag) => like(tag, 'language')).find(Boolean);
location.replace((chosen || best || near || document.querySelector('[data-default]')).href + location.search + location.hash);`;

export function languageChooser(ctx: RequestContext): string {
  const languages = ctx.site.api('MultiLanguage');
  const title = escapeHtml(languages.default.siteTitle || languages.all.map(({ name }) => name).join(' · '));
  const entries = languages.all.map((language) => ({
    ...language,
    url: escapeHtml(ctx.link(language.prefix)),
  }));
  const alternates = entries.map(
    ({ code, url }) => `<link rel="alternate" hreflang="${code}" href="${url}">`,
  );
  const links = entries.map(({ code, url, name, direction }) => {
    const data = `data-likely="${maximize(code)?.baseName ?? 'und'}"${code === languages.default.code ? ' data-default' : ''}`;
    return `<li><a href="${url}" hreflang="${code}" lang="${code}" dir="${direction}" ${data}>${escapeHtml(name)}</a></li>`;
  });
  return `<!DOCTYPE html>
<html lang="${languages.default.code}" dir="${languages.default.direction}"${ctx.site.config.language_cookie ? ' data-cookie="language"' : ''}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
${alternates.join('\n')}
<link rel="alternate" hreflang="x-default" href="${escapeHtml(ctx.link(''))}">
<style>${STYLE}</style>
</head>
<body>
<main>
<h1>${title}</h1>
<ul>
${links.join('\n')}
</ul>
</main>
<script>
${SCRIPT}
</script>
</body>
</html>
`;
}
