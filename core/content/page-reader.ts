import { PicoglotError, toError, type Problem } from '../errors.js';
import { isPromise, type PluginHost } from '../host/plugin-host.js';
import type { Dates, Meta, Page, PageContext, PageDraft, SourceFile } from '../plugin.js';
import { isRoute, unroutable } from '../route.js';
import { setOwn, toSwitch } from '../values.js';
import { splitHeader } from './header/split.js';
import { readPageDate, settlePageDate } from './page-date.js';
import { freezePage, isPage, newPage, pageFrom } from './page.js';
import { scheduleOf, type Schedule } from './schedule.js';

/** What one file gave. It is kept from load to load while the file and the settings stay the same. */
export interface PageFile {
  id: string;
  pages: readonly Page[];
  problems: readonly Problem[];
  /** Why it gave no page. */
  failure?: Problem;
  /** Of those pages that are public only for a time. */
  schedules?: ReadonlyMap<Page, Schedule>;
}

const TEXT_KEYS = ['title', 'description', 'author', 'template'];

/** Turns content files into finished pages. */
export class PageReader {
  readonly #keysByName = new Map<string, string>();
  readonly #emptyMeta: Meta = {};
  readonly #ctx: PageContext;
  /** Of the file being read; files are read one after the other. */
  #problems: Problem[] = [];

  constructor(
    headers: Record<string, string>,
    private readonly host: PluginHost,
    private readonly dates: Dates,
    ctx: PageContext,
  ) {
    for (const [name, key] of Object.entries(headers)) {
      this.#keysByName.set(key.toLowerCase(), key).set(name.toLowerCase(), key);
      this.#emptyMeta[key] = '';
    }
    this.#ctx = { ...ctx, report: (problem) => this.#problems.push(problem) };
  }

  /** `defaults` are headers for where the file has none of that name. */
  async read(id: string, file: SourceFile, defaults: Meta = {}): Promise<PageFile> {
    const problems: Problem[] = (this.#problems = []);
    const { config, report } = this.#ctx;
    try {
      const page = this.#parse(id, file, defaults);
      // The hooks get a first reading of the date. It stands unless it was in doubt or they change the date.
      const hasOwnTime = page.time !== '';
      const inDoubt = !hasOwnTime && readPageDate(page, config) !== undefined;
      const { date, time } = page;

      let pages = [page];
      for (const plugin of this.host.having('onSinglePageLoaded')) {
        const next: Page[] = [];
        for (const each of pages) {
          const called = this.host.call(plugin, 'onSinglePageLoaded', each, this.#ctx);
          const result = (isPromise(called) ? await called : called) as
            PageDraft | PageDraft[] | null | undefined;
          if (result === undefined) next.push(each);
          else if (result)
            next.push(...[result].flat().map((draft) => (isPage(draft) ? draft : pageFrom(draft))));
        }
        pages = next;
      }

      let schedules: Map<Page, Schedule> | undefined;
      for (const each of pages) {
        if (!hasOwnTime && each.time === time && (inDoubt || each.date !== date)) each.time = '';
        settlePageDate(each, config, this.dates, report);
        const schedule = scheduleOf(each, this.dates, this.#ctx);
        if (schedule) (schedules ??= new Map()).set(each, schedule);
      }
      const routable = pages.filter((each) => isRoute(each.route));
      if (routable.length < pages.length) report(unroutable(file.label));
      return { id, pages: routable.map(freezePage), problems, schedules };
    } catch (error) {
      const failure = toError(error, { code: 'page-invalid', file: file.label });
      return { id, pages: [], problems: [...problems, failure], failure };
    }
  }

  #parse(id: string, file: SourceFile, defaults: Meta): Page {
    const { report, hasMiddleware } = this.#ctx;
    const { header, lineOf, body, bodyLine, unread } = splitHeader(file.text(report), file.label, report);
    if (unread && hasMiddleware && !unread.saysDraft) {
      const message = 'The unread header may be meant for a login, so the page is not shown.';
      throw new PicoglotError({ code: 'header-invalid', message, file: file.label, line: unread.line });
    }
    // Not a spread: V8 gives each spread copy that grows a shape of its own, and every later read is slow.
    const meta = Object.assign({}, this.#emptyMeta);
    for (const name in header) {
      const key = this.#keysByName.get(name.toLowerCase());
      if (key === undefined) setOwn(meta, name, header[name]);
      else if (meta[key] === '') meta[key] = header[name] ?? '';
      else {
        const message = `"${name}" is set twice; the first value counts.`;
        report({ code: 'yaml-duplicate-key', message, file: file.label, line: lineOf([name]) });
      }
    }
    for (const name in defaults) {
      const key = Object.keys(meta).find((each) => each.toLowerCase() === name.toLowerCase()) ?? name;
      if ((meta[key] ?? '') === '') setOwn(meta, key, defaults[name]);
    }
    for (const key of TEXT_KEYS) if (typeof meta[key] === 'number') meta[key] = String(meta[key]);
    if (meta.hidden !== '') meta.hidden = toSwitch(meta.hidden) ?? meta.hidden;

    const page = newPage(id, meta);
    page.raw_content = body;
    page.file = file;
    page.bodyLine = bodyLine;
    const draftKeys = Object.keys(header).filter((key) => key.length === 5 && key.toLowerCase() === 'draft');
    if (
      unread?.saysDraft ||
      (draftKeys.length > 1 && draftKeys.some((key) => toSwitch(header[key]) !== false))
    ) {
      meta[Object.keys(meta).find((key) => key.toLowerCase() === 'draft') ?? 'draft'] = true;
    } else if (page.header('draft') && toSwitch(page.header('draft')) === undefined) {
      const message = 'Draft is neither true nor false, so the page counts as a draft.';
      report({ code: 'header-doubtful', message, file: file.label, line: page.lineOf('draft') });
    }
    return page;
  }
}
