import path from 'node:path';
import { toError } from '../errors.js';
import type { DataDocument, Plugin, Report, SourceFile } from '../plugin.js';
import { parseYaml } from './yaml.js';

/** JSON is YAML, which gives its errors line numbers too. */
const BUILT_IN = new Set(['.yml', '.yaml', '.json']);

export async function readData(
  file: SourceFile,
  plugins: readonly Plugin[],
  report: Report,
): Promise<DataDocument | undefined> {
  const extension = path.extname(file.path).toLowerCase();
  if (BUILT_IN.has(extension)) return parseYaml(file.text(report), { file: file.label, report });
  const reader = plugins.findLast((plugin) => plugin.formats?.[extension]);
  try {
    return await reader?.formats?.[extension]?.(file, report);
  } catch (error) {
    throw toError(error, { code: 'data-unreadable', file: file.label });
  }
}
