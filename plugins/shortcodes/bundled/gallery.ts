import path from 'node:path';
import { toText, type Page, type Site } from 'picoglot';
import type { Shortcode } from '../shortcode.js';
import { languagesOf, pathOf, withoutLanguage } from './find-page.js';
import { attributes, lacks } from './markup.js';

const IMAGE_NAME = /\.(?:avif|gif|jpe?g|png|svg|webp)$/i;
/** An item of the gallery, or the marks of a paragraph around several. */
const PART =
  /(<figure[\s>][^]*?<\/figure>)|(<a\s[^<>]*>\s*<img\s[^<>]*>\s*<\/a>|<img\s[^<>]*>)|<\/?p>|<br ?\/?>/g;
/** How wide a cell of the grid is, for the browser's choice from `srcset`. */
const SIZES = '(max-width: 500px) 50vw, 360px';

/** Translations share their photos, so a folder may also lie beside another version, or in the default language. */
function placesOf(folder: string, page: Page, site: Site): string[] {
  const languages = languagesOf(site);
  const versions = [page, ...(languages?.translations(page)?.pages.values() ?? [])];
  const own = versions.map((version) =>
    path.posix.join(folder.startsWith('/') ? '.' : path.posix.dirname(pathOf(version, site)), folder),
  );
  const shared = withoutLanguage(own[0] ?? '', site);
  const home = languages?.default.prefix || languages?.default.code;
  return [...own, path.posix.join(home ?? '', shared), shared].map((place) => path.posix.join(place, './'));
}

/** The route of a file in the content, if the readers of `page` may get it. */
function routeOf(name: string, page: Page, site: Site): string | undefined {
  const route = languagesOf(site)?.routeOfFile(name) ?? name;
  const target = site.resolve(route);
  return target?.file && (page.restricted || !target.page?.restricted) ? route : undefined;
}

/** The routes of the images in a folder of the content, with 2 before 10. */
function imagesIn(folder: string, page: Page, site: Site): string[] {
  for (const place of placesOf(folder.normalize(), page, site)) {
    const prefix = place === './' ? '' : place;
    const routes = [...site.contentFiles.keys()]
      .filter(
        (name) => name.startsWith(prefix) && !name.includes('/', prefix.length) && IMAGE_NAME.test(name),
      )
      .flatMap((name) => routeOf(name, page, site) ?? []);
    if (routes.length > 0) return routes.sort(new Intl.Collator('en', { numeric: true }).compare);
  }
  return [];
}

export const gallery: Shortcode = (call, ctx) => {
  const { args, inner, page, report } = call;
  const { site } = ctx;
  const written = Object.entries(args).flatMap(([key, value]) =>
    /^(?:\d+|dir)$/.test(key) ? toText(value) : [],
  );
  if (written.length === 0 && !inner)
    return lacks(call, 'images or a folder', '{{< gallery rye.jpg wheat.jpg >}} or {{< gallery photos >}}');

  const sources = written.flatMap((name) => {
    if (IMAGE_NAME.test(name) || name.includes('//')) return name;
    const images = imagesIn(name, page, site);
    if (images.length === 0)
      report({
        code: 'shortcode-argument',
        severity: 'error',
        message: `The gallery's folder "${name}" has no published images.`,
      });
    return images.map((image) => ctx.fileUrl(image));
  });
  const items = (sources.map((src) => `<img${attributes({ src, alt: '' })} />`).join('') + inner).replace(
    PART,
    (_, figure?: string, image?: string) => figure ?? (image ? `<figure>${image}</figure>` : ''),
  );
  const sized = site.config.responsive_images
    ? items.replace(/<img (?![^<>]*\bsizes=)/g, `<img sizes="${SIZES}" `)
    : items;
  return `<div${attributes({ class: `gallery ${toText(args.class)}`.trim() })}>${sized}</div>`;
};
