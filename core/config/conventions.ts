// What each value of `conventions` means. docs/conventions.md tells it to users.
import type { Config, Conventions } from '../plugin.js';

type Choices = Omit<Conventions, 'name'>;

const PICO: Choices = {
  markdown: 'pico',
  extensions: [],
  indexNames: [],
  titleFromHeading: false,
  slugHeader: false,
  naturalOrder: false,
  futureDateSchedules: false,
  resolvesLinks: false,
  listsFolders: false,
};

const COMMON: Choices = {
  markdown: 'common',
  extensions: ['.markdown'],
  indexNames: ['README'],
  titleFromHeading: true,
  slugHeader: true,
  naturalOrder: true,
  futureDateSchedules: true,
  resolvesLinks: true,
  listsFolders: true,
};

const CHOICES: Record<Conventions['name'], Choices> = {
  pico: PICO,
  common: COMMON,
  hugo: {
    ...COMMON,
    indexNames: ['_index', 'README'],
    addressHeader: 'url',
    orderHeader: 'weight',
    staticFolder: 'static',
    plainAddresses: true,
    holdsBackAsHugo: true,
  },
  jekyll: { ...COMMON, addressHeader: 'permalink', postsFolder: '_posts', attributeMarks: true },
};

export const CONVENTION_NAMES = ['pico', 'common', 'hugo', 'jekyll'] as const;

export function conventionsOf({ conventions: name, content_ext: extension }: Config): Conventions {
  const choices = CHOICES[name];
  const extensions = [...new Set([extension.toLowerCase(), ...choices.extensions])];
  return Object.freeze({ name, ...choices, extensions });
}

/** A page's file name without its extension. Nothing for any other file. */
export function pageIdOf(name: string, { extensions }: Conventions): string | undefined {
  const extension = extensions.find((each) => name.slice(-each.length).toLowerCase() === each);
  return extension && name.slice(0, -extension.length);
}
