import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: {
    alias: [{ find: /^picoglot$/, replacement: fileURLToPath(new URL('core/index.ts', import.meta.url)) }],
  },
  test: {
    include: ['test/**/*.test.{js,ts}'],
    setupFiles: ['test/support/seed.js'],
    // Generous, because tests start servers and browsers on small machines. No test asserts a time.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Test files keep no state in modules, and loading every plugin anew for each would triple the run.
    isolate: false,
  },
});
