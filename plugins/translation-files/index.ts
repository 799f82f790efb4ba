import { definePlugin } from 'picoglot';

const content = "the content folder, in place of the config's";

export default definePlugin({
  name: 'TranslationFiles',
  dependsOn: ['Translate'],
  commands: [
    {
      usage: 'translate export [dir]',
      description: 'Write what a language needs as a PO or XLIFF file',
      options: {
        '--lang <code>': 'the language to translate into',
        '--out <file>': 'the file to write: .po, or .xlf for XLIFF 1.2',
        '--all': 'also what is translated already',
        '--content <dir>': content,
      },
      run: async ([dir], options) => (await import('./export-command.js')).runExport(dir, options),
    },
    {
      usage: 'translate import <file> [dir]',
      description: 'Bring the finished translations of a PO or XLIFF file into the site',
      options: { '--dry-run': 'say what would change, and write nothing', '--content <dir>': content },
      run: async ([file = '', dir], options) =>
        (await import('./import-command.js')).runImport(file, dir, options),
    },
  ],
});
