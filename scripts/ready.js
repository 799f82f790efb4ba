// Installs and builds where needed, so that `npm start` and `npm test` work on a fresh clone.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const modified = (file) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const below = (dir) => fs.readdirSync(dir, { recursive: true }).map((name) => path.join(dir, name));
const run = (command) => execSync(command, { stdio: 'inherit' });

if (!fs.existsSync('node_modules/typescript')) run('npm ci --include=dev --ignore-scripts');

const built = modified('dist/.built');
const sources = ['tsconfig.json', 'types.ts', ...below('core'), ...below('plugins'), ...below('themes')];
if (sources.some((file) => modified(file) > built)) run('npm run build');
