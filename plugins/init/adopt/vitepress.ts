import { toCode } from '../codes.js';
import { readScript } from '../settings.js';
import { folderPath, type Reader } from './findings.js';

const CONFIG_FILES = ['config', 'config/index'].flatMap((stem) =>
  ['ts', 'mts', 'js', 'mjs'].map((extension) => `.vitepress/${stem}.${extension}`),
);

export const readVitepress: Reader = (dir) => {
  const script = readScript(
    dir,
    ['.', 'docs'].flatMap((folder) => CONFIG_FILES.map((file) => folderPath(folder, file))),
  );
  if (!script) return undefined;
  const { name, code, quoted } = script;
  const contentDir = folderPath(name.slice(0, name.indexOf('.vitepress')), quoted('srcDir') ?? '');
  // As in 'en/:rest*': ':rest*', which moves a language's folder to the root.
  const movedToRoot = /['"]([\w-]+)\/(:\w+\*)['"]:\s*['"]\2['"]/.exec(code)?.[1];
  const rootLanguage = /\broot:\s*\{[^{}]*\blang:\s*['"]([a-z]+)/.exec(code)?.[1];
  const excluded = /\bsrcExclude:\s*\[([^\]]*)\]/.exec(code)?.[1] ?? '';
  return {
    source: `VitePress' ${name}`,
    conventions: 'common',
    contentDir,
    staticDir: folderPath(contentDir, 'public'),
    exclude: Array.from(excluded.matchAll(/(['"])(.+?)\1/g), ([, , pattern = '']) => folderPath(pattern)),
    defaultLanguage: toCode(movedToRoot ?? rootLanguage ?? ''),
    hasPrefix: movedToRoot ? false : undefined,
    title: quoted('title'),
    trailingSlash: false,
  };
};
