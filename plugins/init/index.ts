import { definePlugin } from 'picoglot';

export default definePlugin({
  name: 'Init',
  commands: [
    {
      usage: 'init [dir]',
      description: 'Write a starter site, without overwriting any file',
      options: { '--languages <codes>': 'language codes, the default first: en,de (default: en)' },
      async run([dir = '.'], { languages = 'en' }) {
        const { init } = await import('./init.js');
        await init(dir, String(languages));
      },
    },
  ],
});
