import path from 'node:path';
import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import { boundaries } from '../../scripts/import-rules.js';
import { REPOSITORY } from '../support/cli.js';

test.each([
  ['core/a.js', '../plugins/pagination/index.js', 'The core never imports a plugin.'],
  [
    'core/templates/a.js',
    '../render/context.js',
    'core/render lies above this file, so the import runs upwards.',
  ],
  ['core/render/a.js', '../templates/theme.js', undefined],
  ['plugins/pagination/a.js', '../../core/errors.js', "A plugin reaches the core through 'picoglot' only."],
  ['plugins/multi-language/a.js', '../pagination/index.js', 'Add Pagination to dependsOn first.'],
  ['plugins/pagination/a.js', '../multi-language/codes.js', 'Import another plugin through its index only.'],
  ['plugins/pagination/a.js', '../multi-language/index.js', undefined],
])('the linter on %s importing %s', (file, specifier, message) => {
  const config = { plugins: { own: { rules: { boundaries } } }, rules: { 'own/boundaries': 'error' } };
  const findings = new Linter({ cwd: REPOSITORY }).verify(
    `import '${specifier}';`,
    config,
    path.join(REPOSITORY, file),
  );
  expect(findings[0]?.message).toBe(message);
});
