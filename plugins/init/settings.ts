// Reads config files, ours and other tools', as data. Nothing in them is run.
import fs from 'node:fs';
import path from 'node:path';
import { PicoglotError, isRecord, openFile, parseYaml, toText } from 'picoglot';
import { TomlError, parse as parseToml } from 'smol-toml';

export type Settings = Record<string, unknown>;

function parse(text: string, file: string): unknown {
  if (!file.endsWith('.toml')) return parseYaml(text, { file }).value;
  try {
    return parseToml(text);
  } catch (cause) {
    if (!(cause instanceof TomlError)) throw cause;
    const [message = ''] = cause.message.split('\n');
    throw new PicoglotError({ code: 'toml-syntax', file, line: cause.line, message }, { cause });
  }
}

/** YAML, JSON or TOML. Nothing where there is no such file. */
export function readSettings(dir: string, name: string): Settings | undefined {
  const file = path.join(dir, name);
  if (!fs.existsSync(file) || !fs.statSync(file).isFile()) return undefined;
  const value = parse(openFile(file).text(), file);
  return isRecord(value) ? value : {};
}

export function mapAt(settings: Settings, key: string): Settings {
  const value = settings[key];
  return isRecord(value) ? value : {};
}

export const textAt = (settings: Settings, key: string): string | undefined =>
  toText(settings[key]).trim() || undefined;

/** A list, or the one value that stands for it. */
export const listAt = (settings: Settings, key: string): string[] =>
  [settings[key]].flat().map(toText).filter(Boolean);

interface Script {
  name: string;
  code: string;
  /** The first plain string that follows a key. */
  quoted: (key: string) => string | undefined;
}

/** A config that is a program: the first of `names` that exists. Only plain values can be picked from its text. */
export function readScript(dir: string, names: readonly string[]): Script | undefined {
  const name = names.find((each) => fs.existsSync(path.join(dir, each)));
  if (!name) return undefined;
  const code = openFile(path.join(dir, name))
    .text()
    .replace(/^\s*\/\/.*/gm, '');
  return { name, code, quoted: (key) => new RegExp(`\\b${key}:\\s*(['"])(.*?)\\1`).exec(code)?.[2] };
}
