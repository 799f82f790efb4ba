// Node keeps the first version of an ES module for good. A new query on its URL is the only way to a second.
import { register, type InitializeHook, type ResolveHook } from 'node:module';
import { pathToFileURL } from 'node:url';

interface Watched {
  folderUrl: string;
  version: Int32Array;
}

/** Returns a function that makes later imports from `folder` read their files anew. */
export function freshImports(folder: string): () => void {
  const data: Watched = {
    folderUrl: `${pathToFileURL(folder).href}/`,
    version: new Int32Array(new SharedArrayBuffer(4)),
  };
  register(import.meta.url, { data });
  return () => Atomics.add(data.version, 0, 1);
}

// The rest runs in Node's loader thread.

const watched: Watched[] = [];

export const initialize: InitializeHook<Watched> = (data) => {
  watched.push(data);
};

export const resolve: ResolveHook = async (specifier, context, next) => {
  const result = await next(specifier, context);
  const { version } = watched.find(({ folderUrl }) => result.url.startsWith(folderUrl)) ?? {};
  return version && !/\?|\/node_modules\//.test(result.url)
    ? { ...result, url: `${result.url}?${Atomics.load(version, 0)}` }
    : result;
};
