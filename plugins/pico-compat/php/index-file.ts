// What a site's index.php hands to Pico: the names of its folders, and the argument of setConfig().
import path from 'node:path';
import { PicoglotError, type DataDocument, type Report, type SourceFile } from 'picoglot';
import { PhpArray, lineOfNode, literalOf, type Literal, type PhpNode, type Reading } from './literals.js';
import { assign, documentOf, parse, pathOf, skipped } from './statements.js';

type Folders = Partial<Record<'config' | 'plugins' | 'themes', string>>;

const FOLDERS = ['config', 'plugins', 'themes'] as const;

const tidy = (folder: string): string => path.posix.normalize(folder).replace(/(?<=.)\/$/, '');
const nameOf = (node: PhpNode | false | undefined): string =>
  node && typeof node.name === 'string' ? node.name.replace(/^\\/, '').toLowerCase() : '';

const isSetConfig = ({ kind, what }: PhpNode): boolean =>
  kind === 'call' && what.kind === 'propertylookup' && nameOf(what.offset) === 'setconfig';
const isNewPico = ({ kind, what }: PhpNode): boolean => kind === 'new' && nameOf(what) === 'pico';
const isDefine = ({ kind, what }: PhpNode): boolean => kind === 'call' && nameOf(what) === 'define';

function* nodesIn(value: unknown): Iterable<PhpNode> {
  if (typeof value !== 'object' || value === null) return;
  for (const child of Object.values(value)) yield* nodesIn(child);
  if ('kind' in value) yield value as PhpNode;
}

/** Follows index.php from top to bottom. Most of it starts Pico, and only what becomes a setting is warned of. */
class IndexFile {
  settings = documentOf(new PhpArray());
  readonly folders: Folders = {};
  readonly #variables = new PhpArray();
  readonly #constants = new Map<string, Literal>([['DIRECTORY_SEPARATOR', '/']]);
  /** By variable: what was to go into it, and has no known value. */
  readonly #unread = new Map<unknown, PhpNode[]>();
  readonly #reading: Reading = {
    known: (node) => this.#known(node),
    skip: (node) => this.report(skipped(this.file, node)),
  };

  constructor(
    private readonly file: SourceFile,
    private readonly report: Report,
  ) {}

  follow(statement: PhpNode): void {
    if (statement.kind === 'try') return statement.body.children.forEach((each) => this.follow(each));
    const isCertain = statement.kind === 'expressionstatement' || statement.kind === 'echo';
    for (const node of nodesIn(statement)) {
      if (node.kind === 'assign') this.#assign(node, isCertain);
      else if (isDefine(node)) this.#define(node);
      else if (!isSetConfig(node) && !isNewPico(node)) continue;
      else if (!isCertain) this.#reading.skip(node);
      else if (isSetConfig(node)) this.#setConfig(node);
      else this.#construct(node);
    }
  }

  /** Paths are kept relative to the site, so that no template can show where it lies on the server. */
  #known(node: PhpNode): Literal | undefined {
    const { kind, name, value } = node;
    if (kind === 'variable') return this.#variables.items.get(String(name))?.value;
    if (kind === 'name') return this.#constants.get(String(name));
    if (kind === 'magic') return value === '__DIR__' ? '.' : value === '__FILE__' ? 'index.php' : undefined;
    const [argument, ...others] = kind === 'call' ? node.arguments : [];
    const given = argument && others.length === 0 ? this.#text(argument) : undefined;
    if (given === undefined) return undefined;
    if (nameOf(node.what) === 'dirname') return path.posix.join(given, '..');
    return nameOf(node.what) === 'realpath' ? tidy(given) : undefined;
  }

  #text(node: PhpNode): string | undefined {
    const value = literalOf(node, this.#reading);
    return typeof value === 'string' ? value : undefined;
  }

  #assign(node: PhpNode, isCertain: boolean): void {
    const name = pathOf(node.left)?.[0];
    const skip = (unread: PhpNode) => this.#unread.set(name, [...(this.#unread.get(name) ?? []), unread]);
    if (!isCertain || !assign(this.#variables, node, { ...this.#reading, skip })) skip(node);
  }

  #define({ arguments: args }: PhpNode): void {
    const [name, value] = args.map((each) => literalOf(each, { ...this.#reading, skip: () => undefined }));
    if (typeof name === 'string' && value !== undefined && !this.#constants.has(name))
      this.#constants.set(name, value);
  }

  #setConfig({ arguments: [argument] }: PhpNode): void {
    if (!argument) return;
    const variables = [...nodesIn(argument)].filter(({ kind }) => kind === 'variable');
    const unread = variables.flatMap(({ name }) => this.#unread.get(name) ?? []);
    const value = literalOf(argument, this.#reading);
    if (value instanceof PhpArray) this.settings = documentOf(value);
    else if (unread.length === 0) unread.push(argument);
    unread.forEach(this.#reading.skip);
  }

  #construct(node: PhpNode): void {
    const [root, ...folders] = node.arguments;
    if (!root) return this.#constructFromConstants(lineOfNode(node));
    if (tidy(this.#text(root) ?? '?') !== '.') {
      this.report({
        code: 'php-not-literal',
        file: this.file.label,
        line: lineOfNode(root),
        message: "Pico's root is not written as __DIR__, and is taken to be the folder of this file.",
        hint: 'If it is another one, point Picoglot at that folder.',
      });
    }
    for (const [at, key] of FOLDERS.entries()) {
      const argument = folders[at];
      const folder = argument && this.#text(argument);
      if (folder !== undefined) this.folders[key] = tidy(folder);
      else if (argument) this.#reading.skip(argument);
    }
  }

  /** Pico 0.x took no arguments. */
  #constructFromConstants(line: number): void {
    const constant = (name: string): string | undefined => {
      const value = this.#constants.get(name);
      return typeof value === 'string' ? tidy(value) : undefined;
    };
    for (const key of FOLDERS) {
      const folder = constant(`${key.toUpperCase()}_DIR`);
      if (folder) this.folders[key] = folder;
    }
    const settings = new PhpArray();
    const [folder = 'content', extension = '.md'] = [constant('CONTENT_DIR'), constant('CONTENT_EXT')];
    // The usual values would overrule a config that names others.
    if (folder !== 'content') settings.set('content_dir', folder, line);
    if (extension !== '.md') settings.set('content_ext', extension, line);
    this.settings = documentOf(settings);
  }
}

export async function readIndexFile(
  file: SourceFile,
  report: Report,
): Promise<{ file: SourceFile; document: DataDocument; folders: Folders } | undefined> {
  const index = new IndexFile(file, report);
  try {
    for (const statement of await parse(file, report)) index.follow(statement);
  } catch (error) {
    if (!(error instanceof PicoglotError)) throw error;
    // The file may be newer PHP than the parser knows, and the site can do without it.
    const { code, line, message } = error;
    report({ code, file: file.label, line, message, hint: 'No setting is read from this file.' });
    return undefined;
  }
  return { file, document: index.settings, folders: index.folders };
}
