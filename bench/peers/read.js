// Only reads the files of a content folder and parses their headers: node read.js DIR
import fs from 'node:fs';
import path from 'node:path';
import matter from 'gray-matter';

const dir = process.argv[2];
const names = fs.readdirSync(dir, { recursive: true }).filter((name) => name.endsWith('.md'));
const pages = names.map((name) => matter(fs.readFileSync(path.join(dir, name), 'utf8'), {}));
console.log(pages.length);
