// The calls of browser/protocol.ts: what each takes, and who answers it.
import { createHash } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Awaitable, Site } from 'picoglot';
import * as z from 'zod';
import { loadTools } from '../../translate/index.js';
import { STATES, SWITCH_FIELDS, TEXT_FIELDS, UPLOAD_MEGABYTES } from '../browser/protocol.js';
import type { Calls, Input, Output, SiteFacts } from '../browser/protocol.js';
import { createPage } from '../pages/create.js';
import { renamePage } from '../pages/rename.js';
import { deletePage, listDeleted, restorePage } from '../pages/trash.js';
import { uploadImage } from '../pages/upload.js';
import { previewPage, readPage, savePage } from '../pages/writing.js';
import { Refusal, notFound } from '../refusal.js';
import type { Workspace } from '../site/workspace.js';
import { askMachine, checkText, hintsFor, providerOf } from '../translating/hints.js';
import { nextDocument, overview } from '../translating/overview.js';
import { changeUnit, finish, readSheet } from '../translating/sheets.js';
import { parseJson, readBody } from './body.js';

const JSON_MEGABYTES = 20;

interface Context {
  workspace: Workspace;
  previewPath: string;
}

type Handler<In, Out> = (input: In, context: Context) => Awaitable<Out>;
type Task<In, Out> = (site: Site, input: In) => Awaitable<Out>;

/** For what writes, and for what a write will be based on. */
const onDisk =
  <In, Out>(task: Task<In, Out>): Handler<In, Out> =>
  (input, { workspace }) =>
    workspace.inTurn((site) => task(site, input));

/** For what is asked while someone types. */
const atOnce =
  <In, Out>(task: Task<In, Out>): Handler<In, Out> =>
  (input, { workspace }) =>
    task(workspace.site, input);

function siteFacts(site: Site): SiteFacts {
  const languages = site.api('MultiLanguage');
  return {
    id: createHash('sha256').update(site.contentDir).digest('hex').slice(0, 12),
    title: languages.default.siteTitle,
    languages: languages.all.map(({ code, name, direction }) => ({ code, name, direction })),
    defaultLanguage: languages.default.code,
    provider: providerOf(site),
  };
}

const text = z.string();
const nothing = z.object({});
const target = z.object({ id: text, language: text });
const based = target.extend({ version: text });
const ofUnit = target.extend({ unit: text });
const texts = z.record(text.regex(/^(?:zero|one|two|few|many|other)$/), text);
const action = z.discriminatedUnion('action', [
  z.object({ action: z.literal('translate'), texts }),
  z.object({ action: z.enum(['keep', 'follow']) }),
  z.object({ action: z.literal('pair'), passage: text.nullable() }),
]);
const fields = z.partialRecord(z.enum([...TEXT_FIELDS, ...SWITCH_FIELDS]), z.union([text, z.boolean()]));
const draft = z.object({ head: text, fields, body: text });
const filter = z
  .object({ language: text, state: z.enum(STATES), name: text, offset: z.int().min(0) })
  .partial();

const CALLS: { [Name in keyof Calls]: [z.ZodType<Input<Name>>, Handler<Input<Name>, Output<Name>>] } = {
  site: [nothing, atOnce(siteFacts)],
  overview: [filter, onDisk(overview)],
  filter: [filter, atOnce(overview)],
  next: [z.object({ language: text, after: text.optional() }), onDisk(nextDocument)],

  document: [target, onDisk(readSheet)],
  change: [based.extend({ unit: text, basis: text, change: action }), onDisk(changeUnit)],
  publish: [based, onDisk((site, input) => finish('publish', site, input))],
  stamp: [based, onDisk((site, input) => finish('stamp', site, input))],
  hints: [ofUnit, atOnce(hintsFor)],
  check: [ofUnit.extend({ texts }), atOnce(checkText)],
  machine: [ofUnit, atOnce(askMachine)],

  page: [z.object({ id: text }), onDisk((site, { id }) => readPage(site, id))],
  preview: [
    z.object({ id: text, draft }),
    (input, { workspace, previewPath }) => previewPage(workspace, input, previewPath),
  ],
  save: [based.extend({ draft }), (input, { workspace }) => savePage(workspace, input)],
  create: [
    z.object({ language: text, name: text, title: text }),
    (input, { workspace }) => createPage(workspace, input),
  ],
  rename: [based.extend({ name: text }), (input, { workspace }) => renamePage(workspace, input)],
  delete: [based, onDisk(deletePage)],
  trash: [nothing, onDisk(listDeleted)],
  restore: [z.object({ id: text }), onDisk((site, { id }) => restorePage(site, id))],
  difference: [
    z.object({ before: text, after: text }),
    async ({ before, after }) => (await loadTools()).diffWords(before, after),
  ],
};

function call<Name extends keyof Calls>(
  name: Name,
  body: unknown,
  context: Context,
): Awaitable<Output<Name>> {
  const [schema, handler] = CALLS[name];
  const input = schema.safeParse(body);
  if (!input.success) throw new Refusal(400, 'request', z.prettifyError(input.error));
  return handler(input.data, context);
}

const isCall = (name: string): name is keyof Calls => Object.hasOwn(CALLS, name);

export async function answerCall(
  name: string,
  request: IncomingMessage,
  query: URLSearchParams,
  context: Context,
): Promise<unknown> {
  if (request.method !== 'POST') throw new Refusal(405, 'method', 'Use POST.');
  if (isCall(name)) return call(name, parseJson(await readBody(request, JSON_MEGABYTES)), context);
  if (name !== 'upload') throw notFound();
  const bytes = await readBody(request, UPLOAD_MEGABYTES);
  return context.workspace.inTurn((site) =>
    uploadImage(site, query.get('id') ?? '', query.get('name') ?? '', bytes),
  );
}
