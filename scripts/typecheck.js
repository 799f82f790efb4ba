import { browserProjects, tsc } from './projects.js';

for (const project of ['.', ...browserProjects()]) tsc('--noEmit', '-p', project);
