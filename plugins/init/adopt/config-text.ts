// The config of an adopted site, written as its owner would.
import path from 'node:path';
import { dump } from 'js-yaml';
import type { Layout } from '../starter/files.js';
import type { Findings, FoundLanguage } from './findings.js';

const isEmpty = (value: unknown): boolean =>
  value === undefined || (typeof value === 'object' && value !== null && Object.keys(value).length === 0);

function section(comment: string, settings: Record<string, unknown>): string {
  const entries = Object.entries(settings).filter(([, value]) => !isEmpty(value));
  const lines = entries.map(([key, value]) =>
    dump({ [key]: value }, { lineWidth: -1, flowLevel: Array.isArray(value) ? 1 : -1 }),
  );
  return lines.length > 0 ? `# ${comment}\n${lines.join('')}` : '';
}

function knownZone(timeZone: string | undefined): string | undefined {
  try {
    return timeZone && new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone && timeZone;
  } catch {
    return undefined;
  }
}

export function configText(found: Findings, layout?: Layout): string {
  const { languages = [], contentDir = '.', url } = found;
  const byCode = (pick: (language: FoundLanguage) => string | undefined): Record<string, string> =>
    Object.fromEntries(
      languages.flatMap((each) => {
        const value = pick(each);
        return value ? [[each.code, value]] : [];
      }),
    );
  const oddFolders = byCode(({ code, folder }) => {
    const name = folder && path.posix.relative(contentDir, folder);
    return name?.toLowerCase().replaceAll('_', '-') === code.toLowerCase() ? undefined : name;
  });
  const address = url && /^https?:\/\/\S+$/.test(url) ? url.replace(/\/+$/, '') : 'https://example.org';
  return [
    section('The name of the site', {
      site_title: found.title,
      site_titles: byCode(({ title }) => (title === found.title ? undefined : title)),
    }),
    section('Where the pages lie, and how their names and their Markdown are read', {
      conventions: found.conventions,
      content_dir: contentDir,
      content_exclude: found.exclude,
      static_dir: found.staticDir,
      timezone: knownZone(found.timezone),
    }),
    section('Languages', {
      default_language: found.defaultLanguage,
      languages: languages.some(({ name }) => name)
        ? Object.fromEntries(languages.map(({ code, name }) => [code, name ?? null]))
        : languages.map(({ code }) => code),
      language_folders: oddFolders,
      language_fallback: found.fallsBack,
    }),
    section('Addresses', {
      default_language_prefix: found.hasPrefix,
      trailing_slash: found.trailingSlash ?? false,
      permalink: found.permalink,
      redirects: found.redirects,
    }),
    section('The look', { theme_config: layout && { layout } }),
    '# Send photos at the size that the screen needs.\n# responsive_images: true\n',
    // With it, every link of a site that is tried locally would lead to the published one.
    `# Where the site is published. Sitemaps, feeds and the static export need it.\n# base_url: ${address}\n`,
  ]
    .filter(Boolean)
    .join('\n');
}
