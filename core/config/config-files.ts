import { PicoglotError, type Problem } from '../errors.js';
import type { DataDocument, Files, Plugin, SourceFile } from '../plugin.js';
import { isRecord, setOwn } from '../values.js';
import { coreSchema } from './schema.js';

interface Source {
  file: string;
  values: Record<string, unknown>;
  document: DataDocument;
}

const isYaml = (name: string): boolean => /^[^/]+\.ya?ml$/i.test(name);
const isMain = (name: string): boolean => /^config\.\w+$/i.test(name);

/** config.yml, then the other YAML files by name. */
export function yamlConfigFiles(files: Files): SourceFile[] {
  const yaml = [...files].filter(([name]) => isYaml(name));
  return yaml.sort(([a], [b]) => Number(isMain(b)) - Number(isMain(a))).map(([, file]) => file);
}

/** config.php and the like, which only a plugin can read. */
export const otherConfigFiles = (files: Files): SourceFile[] =>
  [...files].filter(([name]) => isMain(name) && !isYaml(name)).map(([, file]) => file);

/** Pico's templates spell "not set" as `~`, and older ones as an empty string. */
function isUnset(key: string, value: unknown): boolean {
  return value === null || (value === '' && key !== 'site_title' && Object.hasOwn(coreSchema.shape, key));
}

/** The merged config files, which remember where each key was set. */
export class ConfigFiles {
  readonly #sources: Source[] = [];

  add(file: SourceFile, document: DataDocument | undefined, rank: 'first' | 'last'): void {
    if (!document || document.value === null) return;
    if (!isRecord(document.value)) {
      const message = 'A config file must hold "key: value" lines.';
      throw new PicoglotError({ code: 'config-invalid', file: file.label, line: 1, message });
    }
    this.#sources[rank === 'first' ? 'unshift' : 'push']({
      file: file.label,
      values: document.value,
      document,
    });
  }

  /** The first value of each key wins. */
  merged(): Record<string, unknown> {
    const seen = new Set<string>();
    const merged: Record<string, unknown> = {};
    for (const [key, value] of this.#sources.flatMap(({ values }) => Object.entries(values))) {
      if (!seen.has(key) && !isUnset(key, value)) setOwn(merged, key, value);
      seen.add(key);
    }
    return merged;
  }

  placeOf(path: readonly PropertyKey[]): Pick<Problem, 'file' | 'line'> {
    const source = this.#sources.find(({ values }) => Object.hasOwn(values, path[0] ?? ''));
    return { file: source?.file, line: source?.document.lineOf(path) };
  }

  /** Returns the config with the schema's defaults and conversions. */
  async validate<T extends object>(config: T, schema: NonNullable<Plugin['config']>): Promise<T> {
    const { value, issues } = await schema['~standard'].validate(config);
    const [issue] = issues ?? [];
    if (!issue) return { ...config, ...(value as object) };
    const path = (issue.path ?? []).map((step) => (typeof step === 'object' ? step.key : step));
    const found = path.reduce<unknown>(
      (parent, key) => (Object(parent) as Record<PropertyKey, unknown>)[key],
      config,
    );
    const rule = issue.message.startsWith('must') ? ` ${issue.message}` : `: ${issue.message}`;
    const actual = found === undefined ? '' : `, but is ${JSON.stringify(found).slice(0, 80)}`;
    const message = `${path.map(String).join('.')}${rule}${actual}.`;
    throw new PicoglotError({ code: 'config-invalid', message, ...this.placeOf(path) });
  }
}
