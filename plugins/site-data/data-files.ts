import { PicoglotError, type DataDocument, type LoadContext, type SourceFile } from 'picoglot';

export const DATA_FOLDER = '_data/';

export interface ParsedFile {
  /** The path below `_data`, without the extension: `menus/fr`. */
  readonly name: string;
  readonly file: SourceFile;
  readonly document: DataDocument;
}

/** Nothing for a file in no known format, or for a broken one, which is reported. */
export async function parseDataFile(ctx: LoadContext, file: SourceFile): Promise<DataDocument | undefined> {
  try {
    return await ctx.readData(file);
  } catch (error) {
    if (!(error instanceof PicoglotError)) throw error;
    ctx.report(error);
    return undefined;
  }
}

export async function readDataFiles(ctx: LoadContext): Promise<ParsedFile[]> {
  const parsed = new Map<string, ParsedFile>();
  for (const [path, file] of ctx.contentFiles) {
    const document = path.startsWith(DATA_FOLDER) && (await parseDataFile(ctx, file));
    if (!document) continue;
    const name = path.slice(DATA_FOLDER.length, path.lastIndexOf('.'));
    const rival = parsed.get(name);
    if (rival) {
      const message = `${rival.file.label} has the same name, and is used instead.`;
      ctx.report({ code: 'data-duplicate', file: file.label, message, hint: 'Merge or rename them.' });
    } else parsed.set(name, { name, file, document });
  }
  return [...parsed.values()];
}
