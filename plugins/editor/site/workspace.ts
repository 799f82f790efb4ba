import {
  PicoglotError,
  createApp,
  definePlugin,
  type App,
  type Awaitable,
  type Site,
  type SiteOptions,
} from 'picoglot';
import { UnsavedPages } from './unsaved-pages.js';
import { WORDS_FOLDER } from './words.js';

const NEEDED = ['MultiLanguage', 'Strings', 'Translate'];

/** The site that is being edited, with its drafts and restricted pages, kept in step with the disk. */
export class Workspace {
  #queue: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly app: App,
    readonly unsaved: UnsavedPages,
  ) {}

  static async open(options: SiteOptions): Promise<Workspace> {
    const unsaved = new UnsavedPages();
    const session = definePlugin({
      name: 'EditorSession',
      after: NEEDED,
      onSiteLoaded: (site) => (site.has('Strings') ? site.api('Strings').addFolder(WORDS_FOLDER) : undefined),
      onCurrentPageDiscovered: (_, ctx) => unsaved.askedFor(ctx),
    });
    const app = await createApp({ ...options, drafts: true, restricted: true, plugins: [session] });
    const off = [...NEEDED, 'Editor'].find((name) => !app.site.has(name));
    if (off) {
      app.close();
      const message = `The editor needs the plugin ${off}, which this site turns off.`;
      throw new PicoglotError({ code: 'plugin-missing', message, hint: '"picoglot plugins" says why.' });
    }
    return new Workspace(app, unsaved);
  }

  /** May be a moment behind the disk. */
  get site(): Site {
    return this.app.site;
  }

  /** The site as it is on disk now. */
  refresh(): Promise<Site> {
    return this.app.refresh();
  }

  /** Runs tasks one after the other, each on the site as the one before left it. */
  inTurn<Result>(task: (site: Site) => Awaitable<Result>): Promise<Result> {
    const result = this.#queue.then(async () => task(await this.refresh()));
    this.#queue = result.catch(() => undefined);
    return result;
  }

  /** Lets a save that is under way finish. */
  async close(): Promise<void> {
    await this.#queue;
    this.app.close();
  }
}
