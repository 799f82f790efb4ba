// Where a site keeps its content.
import fs from 'node:fs';
import path from 'node:path';
import { PicoglotError } from '../errors.js';
import { isDirectory } from '../files/paths.js';

/** Whether a folder is just Markdown, with none of a site's folders. */
export function isBareFolder(root: string): boolean {
  if (!isDirectory(root)) {
    const hint = 'Give the folder of a site, or a folder of Markdown files.';
    throw new PicoglotError({ code: 'site-missing', file: root, message: 'There is no such folder.', hint });
  }
  const config = path.join(root, 'config');
  const hasConfig =
    isDirectory(config) && fs.readdirSync(config).some((name) => /\.(?:ya?ml|php)$/i.test(name));
  return !hasConfig && !['content', 'content-sample'].some((dir) => isDirectory(path.join(root, dir)));
}

/** A fresh Pico installation has an empty content/ and shows content-sample/. */
export function defaultContentDir(root: string): string {
  const [content, sample] = [path.join(root, 'content'), path.join(root, 'content-sample')];
  const hasContent = isDirectory(content) && fs.readdirSync(content).some((name) => !name.startsWith('.'));
  return !hasContent && isDirectory(sample) ? sample : content;
}
