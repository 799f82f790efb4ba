// The names that GitHub, VitePress, Docusaurus, Starlight, MkDocs and Obsidian give to callouts.

export interface Kind {
  /** One of the five that a theme styles. */
  readonly style: 'note' | 'tip' | 'important' | 'warning' | 'caution';
  /** Its title is the string `callout_<label>`. */
  readonly label: string;
}

/** In each group, the first name is the label and the others are its synonyms. */
const NAMES: Record<Kind['style'], string[]> = {
  note: [
    'note seealso todo',
    'info',
    'details',
    'summary abstract tldr',
    'example',
    'question help faq',
    'quote cite',
  ],
  tip: ['tip hint', 'success check done'],
  important: ['important'],
  warning: ['warning warn attention'],
  caution: ['caution', 'danger', 'error failure fail missing bug'],
};

const KINDS = new Map(
  Object.entries(NAMES).flatMap(([style, groups]) =>
    groups.flatMap((group) => {
      const names = group.split(' ');
      return names.map((name) => [name, { style, label: names[0] } as Kind] as const);
    }),
  ),
);

export const NOTE: Kind = { style: 'note', label: 'note' };

export const kindOf = (name: string): Kind | undefined => KINDS.get(name.toLowerCase());
