// Dev mode shows drafts. A page elsewhere could read them by pointing a name of its own at this machine.
import { isIP } from 'node:net';
import { splitBaseUrl } from '../config/base-url.js';
import type { Snapshot } from '../site/snapshot.js';

const LOCAL = ['localhost', '*.localhost', '*.test'];

const nameOf = (host: string): string =>
  host
    .toLowerCase()
    .replace(/^https?:\/\/|\/.*/g, '')
    .replace(/\.?(?::\d*)?$/, '');

/** `*.example.com` and `.example.com` stand for all names below, and the latter also for the name itself. */
const covers = (pattern: string, name: string): boolean =>
  /^\*?\./.test(pattern)
    ? name.endsWith(pattern.replace('*', '')) || `.${name}` === pattern
    : name === pattern;

export function isAllowedHost(host: string, { site: { config }, table }: Snapshot): boolean {
  const name = nameOf(host);
  const own = [splitBaseUrl(config.base_url).host ?? [], table.hosts.all].flat();
  return (
    isIP(name.replace(/^\[|\]$/g, '')) > 0 ||
    [...LOCAL, ...own, ...config.allowed_hosts].some((pattern) => covers(nameOf(pattern), name))
  );
}
