import { pageIdOf } from '../config/conventions.js';
import { isErrorFile } from '../route.js';
import type { Problem } from '../errors.js';
import type { Page, Rendered, Site } from '../plugin.js';
import type { Addressing } from './addressing.js';
import { decoded, locateInPage, locateInSite } from './locate.js';
import { findReferences, type Reference } from './references.js';

interface Use extends Reference {
  route: string;
  page: Page | undefined;
  /** Where the owner asked for the redirect that holds it. */
  origin?: Pick<Problem, 'file' | 'line'>;
}

interface Target {
  status: number;
  /** Absent for what is no HTML. */
  anchors?: ReadonlySet<string>;
}

/** A link that many pages share comes from the theme, and a few of its uses tell enough. */
const MOST_USES = 200;
const DEAD = { link: 'link-dead', image: 'image-missing', file: 'file-missing' };

const placeOf = ({ code, file = '', line }: Problem): string => `${code} ${file}:${line ?? ''}`;

/** Collects the links of rendered pages, then tells which lead nowhere. */
export class LinkChecker {
  readonly #targets = new Map<string, Target>();
  /** By route, then by fragment. */
  readonly #uses = new Map<string, Map<string, Use[]>>();

  constructor(
    private readonly site: Site,
    private readonly addressing: Addressing,
    private readonly render: (route: string) => Promise<Rendered>,
  ) {}

  add(route: string, rendered: Rendered, origin?: Use['origin']): void {
    const { references: all = [], base } = this.#record(route, rendered) ?? {};
    // The page of a redirect names its target twice.
    const references = rendered.headers.location ? all.filter(({ kind }) => kind === 'link') : all;
    const own = this.addressing.urlOf(route);
    const from = base && URL.canParse(base, own) ? new URL(base, own).href : own;
    for (const reference of references) {
      const url = URL.canParse(reference.url, from) ? new URL(reference.url, from) : undefined;
      const target = url && this.addressing.routeOf(url);
      if (!url || target === undefined) continue;
      const fragments = this.#uses.get(target) ?? new Map<string, Use[]>();
      const fragment = decoded(url.hash.slice(1));
      const uses = fragments.get(fragment) ?? [];
      this.#uses.set(target, fragments.set(fragment, uses));
      if (uses.length < MOST_USES) uses.push({ ...reference, route, page: rendered.page, origin });
    }
  }

  async problems(told: readonly Problem[]): Promise<Problem[]> {
    const toldPlaces = new Set(told.map(placeOf));
    const found: Problem[] = [];
    for (const [route, fragments] of this.#uses) {
      const { status, anchors } = this.#targets.get(route) ?? (await this.#fetch(route));
      for (const [fragment, uses] of fragments) {
        // A page that fails is reported by itself.
        if (status >= 400 && status < 500) {
          const dead = this.#report(uses, ({ kind }) => ({
            code: DEAD[kind],
            message: `The ${kind} /${route} does not exist.`,
          }));
          // A plugin that found a dead link to a page's file knows more about it than its rendering tells.
          const isSource = pageIdOf(route, this.site.conventions) !== undefined;
          found.push(...dead.filter((problem) => !isSource || !toldPlaces.has(placeOf(problem))));
        } else if (
          status === 200 &&
          anchors &&
          !anchors.has(fragment) &&
          !/^(?:top|[!/].*|:~:.*|)$/i.test(fragment)
        ) {
          found.push(
            ...this.#report(uses, () => ({
              code: 'anchor-missing',
              message: `There is no anchor #${fragment} in /${route}.`,
            })),
          );
        }
      }
    }
    return found;
  }

  #record(
    route: string,
    { status, headers, body, file }: Rendered,
  ): ReturnType<typeof findReferences> | undefined {
    const found =
      !file && headers['content-type']?.startsWith('text/html') ? findReferences(body.toString()) : undefined;
    // On a 404 page, a link to `#` leads to the page itself.
    this.#targets.set(route, {
      status: status === 404 && isErrorFile(route) ? 200 : status,
      anchors: found && new Set(found.anchors),
    });
    return found;
  }

  async #fetch(route: string): Promise<Target> {
    const rendered = await this.render(route).catch(() => undefined);
    if (rendered) this.#record(route, rendered);
    return this.#targets.get(route) ?? { status: 404 };
  }

  #report(uses: Use[], describe: (use: Use) => Pick<Problem, 'code' | 'message'>): Problem[] {
    const places = uses.map((use) => ({
      use,
      place: use.origin ?? locateInPage(use.page, use.url, this.addressing.baseOf(use.route)),
    }));
    const shared = places.find(({ place }) => !place);
    if (shared) {
      const { url, page, route } = shared.use;
      shared.place = locateInSite(this.site, url, this.addressing.baseOf(route)) ?? {
        file: page?.file?.label ?? `/${route}`,
      };
    }
    return places.flatMap(({ use, place }) =>
      place ? [{ severity: 'error' as const, ...describe(use), ...place }] : [],
    );
  }
}
