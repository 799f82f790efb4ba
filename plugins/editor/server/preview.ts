// The site in its own theme, below a secret path and cut off from the editor.
import { unescape } from 'node:querystring';
import type { Site } from 'picoglot';
import { notFound } from '../refusal.js';
import type { Reply } from './reply.js';

/** The page gets an origin of its own, also in a tab of its own, so it reaches neither storage nor parent. */
const SANDBOX = "sandbox allow-scripts; form-action 'none'; frame-ancestors 'self'";
/** From that origin, modules and fonts need leave to load. Pages and data get none, and stay unreadable. */
const SHARED_TYPES = /^(?:font\/|text\/(?:css|javascript)|application\/(?:wasm|vnd\.ms-fontobject))/;
const ROOT_ADDRESS = /(\s(?:src|srcset|href|poster)=["']?|url\(["']?)(\/(?!\/)[^\s"')>]*)/gi;
const SCROLL_KEEPER = '<script src="/editor/write/preview-scroll.js"></script>';

/** `/assets/map.png`, as an author may write it, lies below the preview's path here. */
function moveRootAddresses(html: string, site: Site, previewPath: string): string {
  const publicPath = new URL(site.config.base_url ?? '/', 'http://localhost').pathname.replace(/\/?$/, '/');
  return html.replace(ROOT_ADDRESS, (whole, opening: string, address: string) => {
    if (address.startsWith(previewPath)) return whole;
    return `${opening}${previewPath}/${address.slice(address.startsWith(publicPath) ? publicPath.length : 1)}`;
  });
}

/** The site's own headers are not passed on, so that none of its plugins can lift the sandbox. */
export async function previewReply(site: Site, url: URL, previewPath: string): Promise<Reply> {
  const route = unescape(url.pathname.slice(previewPath.length))
    .normalize()
    .replace(/^\/|\/$/g, '');
  if (/(?:^|\/)\.|[\\\0]/.test(route)) throw notFound();
  const rendered = await site.render(route + url.search, { baseUrl: url.origin + previewPath });
  const { 'content-type': type = 'application/octet-stream', location } = rendered.headers;
  const isPage = type.startsWith('text/html');
  return {
    status: rendered.status,
    headers: {
      'content-type': type,
      'content-security-policy': SANDBOX,
      ...(SHARED_TYPES.test(type) && { 'access-control-allow-origin': '*' }),
      ...(location && { location }),
    },
    body: isPage
      ? moveRootAddresses(rendered.body.toString(), site, previewPath) + SCROLL_KEEPER
      : rendered.body,
    file: rendered.file,
  };
}
