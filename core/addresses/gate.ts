// The one place that decides whether a file may get out. It judges the real file, whatever link leads to it.
import path from 'node:path';
import { pageIdOf } from '../config/conventions.js';
import { fold, labelOf, realPathOf, statOf } from '../files/paths.js';
import { PACKAGE_ROOT } from '../package.js';
import type { Files, LoadContext } from '../plugin.js';
import { isMedia, isThemeAsset, publicFolders } from './public-folders.js';

const DOCUMENT = /\.(?:html?|csv|tsv|epub|gpx|ics|kml|od[gpst]|(?:doc|xls|ppt)x?|rtf|srt|vcf|zip)$/i;
const PROSE = /(?:\.(?:md|markdown|txt)|\/[^./]+)$/i;

/** The path of `file` below `dir`, with `/`. Nothing if it lies elsewhere. */
function below(dir: string, file: string): string | undefined {
  const start = dir.endsWith(path.sep) ? dir : dir + path.sep;
  const whole = file.normalize();
  return fold(whole).startsWith(fold(start))
    ? whole.slice(start.normalize().length).replaceAll(path.sep, '/')
    : undefined;
}

const real = (dir: string): string => realPathOf(dir) ?? dir;

export class Gate {
  readonly #site: LoadContext;
  readonly #root: string;
  readonly #content: string;
  readonly #config: string;

  constructor(site: LoadContext) {
    this.#site = site;
    [this.#root, this.#content, this.#config] = [
      real(site.root),
      real(site.contentDir),
      real(site.folders.config),
    ];
  }

  /** The real path of a file that may be sent. A refusal is reported. */
  pass(file: string): string | undefined {
    const target = realPathOf(file);
    if (!target || !statOf(target)?.isFile()) return undefined;
    const fault = this.#isConfig(target) ? 'the config' : this.#linkFault(file, target, 'sent');
    if (fault) this.refuse(file, fault);
    return fault ? undefined : target;
  }

  /** Pages, data and templates get out as well, once they are rendered. This drops those whose link is at fault. */
  sift(files: Files): Files {
    const refused = [...files.values()].filter((file) => {
      if (!file.isLinked) return false;
      const target = real(file.path);
      const fault = this.#isConfig(target) ? 'the config' : this.#linkFault(file.path, target, 'read');
      if (fault) this.refuse(file.path, fault);
      return fault;
    });
    return refused.length > 0 ? new Map([...files].filter(([, file]) => !refused.includes(file))) : files;
  }

  /** Where a file lies in the content folder: by its name, and once links are followed. */
  inContent(file: string, target: string): [named: string | undefined, real: string | undefined] {
    return [below(this.#site.contentDir, file) ?? below(this.#content, file), below(this.#content, target)];
  }

  refuse(file: string, fault: string): void {
    this.#site.report({
      code: 'link-outside',
      file: labelOf(this.#site.root, file),
      message: `It leads to ${fault}, and is not published.`,
      hint: 'If that is meant to be public, put a copy in place of the link.',
    });
  }

  #isConfig(target: string): boolean {
    const inConfig = this.#config === this.#root ? undefined : below(this.#config, target);
    return inConfig !== undefined || /^config\.(?:php|ya?ml)$/i.test(below(this.#root, target) ?? '');
  }

  /** The real folder that a file was named in, and its name there. An owner may keep these folders anywhere. */
  #origin(file: string): { dir: string; name: string; isContent: boolean } {
    const { root, contentDir, folders, config } = this.#site;
    const dirs = [
      path.join(folders.themes, config.theme),
      ...publicFolders(this.#site).map(({ dir }) => dir),
      contentDir,
      root,
      PACKAGE_ROOT,
    ];
    const dir = dirs.find((each) => below(each, file) !== undefined) ?? path.dirname(file);
    return { dir: real(dir), name: below(dir, file) ?? '', isContent: dir === contentDir };
  }

  #linkFault(file: string, target: string, use: 'sent' | 'read'): string | undefined {
    const { root, conventions } = this.#site;
    const origin = this.#origin(file);
    const [named, inRoot] = [below(root, file), below(this.#root, target)];
    const inOrigin = below(origin.dir, target);
    // The content folder may be a link itself, and a private file in it be named by its real path.
    const isRoundabout = below(this.#site.contentDir, file) === undefined;
    if (isRoundabout && /(?:^|\/)_/.test(below(this.#content, target) ?? ''))
      return 'a file whose name starts with _';
    // A folder of the site that is a link to another place in it is a link like any other.
    const isMoved = !origin.isContent && named !== undefined && inRoot !== undefined;
    if (isMoved ? fold(named) === fold(inRoot) : fold(origin.name) === fold(inOrigin ?? '/'))
      return undefined;

    const inContent = below(this.#content, target);
    const name = inContent ?? (isMoved ? inRoot : (inOrigin ?? inRoot));
    if (name === undefined) return 'a place outside the site';
    const own = (named ?? origin.name).split('/');
    // Package managers and Kubernetes keep files in dot folders of their own.
    const parts = name.replace(/^.*node_modules\//, '').split('/');
    const added = parts.filter((part) => !own.includes(part) && !part.startsWith('..'));
    if (added.some((part) => part.startsWith('.'))) return 'a dotfile';
    const isPrivateItself = use === 'read' && origin.name.split('/').some((part) => part.startsWith('_'));
    if (!isPrivateItself && added.some((part) => part.startsWith('_')))
      return 'a file whose name starts with _';

    const isPage = (each: string): boolean => pageIdOf(each, conventions) !== undefined;
    if (use === 'read' && origin.isContent && isPage(file))
      return isPage(target) || PROSE.test(`/${name}`) ? undefined : 'a file that is no page';
    if (inContent !== undefined && isPage(target)) return "a page's source";
    if (use === 'read') return undefined;
    return this.#isForBrowsers(
      target,
      inOrigin !== undefined && path.extname(fold(file)) === path.extname(fold(target)),
    )
      ? undefined
      : 'a file that is not public';
  }

  #isForBrowsers(target: string, isLikeItsLink: boolean): boolean {
    for (const { dir, allows } of publicFolders(this.#site)) {
      const name = below(real(dir), target);
      if (name !== undefined && real(dir) !== this.#root) return allows(name);
    }
    const isPackage = /[\\/](?:node_modules|vendor)[\\/]/.test(target);
    return (
      isLikeItsLink ||
      isMedia(target) ||
      DOCUMENT.test(target) ||
      // Elsewhere, JSON may as well be a key or what a form has stored.
      (isThemeAsset(target.replaceAll(path.sep, '/')) && (isPackage || !/\.json$/i.test(target)))
    );
  }
}
