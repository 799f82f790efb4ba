import { definePlugin } from 'picoglot';

export default definePlugin({
  name: 'Editor',
  dependsOn: ['MultiLanguage', 'Strings', 'Translate'],
  after: ['MachineTranslation'],
  commands: [
    {
      usage: 'edit [dir]',
      description: 'Translate and write the pages of a site in the browser',
      options: {
        '--port <port>': 'the port (default: 3100)',
        '--content <dir>': 'the content folder',
      },
      run: async ([dir], options) => (await import('./command.js')).runEdit(dir, options),
    },
  ],
});
