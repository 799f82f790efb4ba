// Serves one small site, so that V8 compiles what a start needs, and then saves that code beside the bundle.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import bundle from '../dist/load-bundle.cjs';

const PAGE = `---
Title: Warm
Date: 2020-05-03
Tags: [up]
---

## A *heading*

> A [link](/en/index.md), **bold** and \`code\`.

1. One
   - Two

| A | B |
| - | - |
`;

const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'picoglot-'));
for (const [name, text] of Object.entries({
  'config/config.yml': 'languages: [en, fr]\ntimezone: Europe/Paris\n',
  'content/en/index.md': PAGE,
  'content/en/a/b.md': PAGE,
  'content/fr/a/b.md': PAGE,
})) {
  fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
  fs.writeFileSync(path.join(dir, name), text);
}

try {
  const site = await bundle.parts['core/index']().openSite({ dir });
  for (const route of await site.urls()) await site.render(route);
} finally {
  fs.rmSync(dir, { recursive: true });
}
// The command ends the process.
process.on('exit', () => bundle.saveCache?.());
process.argv.splice(2, Infinity, 'help', 'serve');
process.stdout.write = (_, done) => (done?.(), true);
bundle.parts['core/cli/main']();
