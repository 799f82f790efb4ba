import { definePlugin } from 'picoglot';

export default definePlugin({
  name: 'Init',
  commands: [
    {
      usage: 'init [dir]',
      description: 'Start a site, or write a config for the Markdown in a folder. No file is overwritten',
      options: {
        '--languages <codes>': 'language codes, the default first: en,de (default: en, or those found)',
        '--layout <name>': 'docs, with a sidebar, or site, with the menu on top (default: docs)',
      },
      async run([dir = '.'], options) {
        const { init } = await import('./init.js');
        await init(dir, options);
      },
    },
  ],
});
