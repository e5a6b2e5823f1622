// `npm test` runs the `quick` project, and `npm run test:long` the suites that take ten seconds or so each.
import { defineConfig } from 'vitest/config';

const LONG = '**/*.long.test.ts';

export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: 'quick', include: ['**/*.test.ts'], exclude: [LONG] } },
      { extends: true, test: { name: 'long', include: [LONG] } },
    ],
    exclude: [
      '**/node_modules/**',
      '.cache/**',
      '.sources/**',
      'dist/**',
      '**/*.{browser,package}.test.ts',
    ],
    setupFiles: [
      'runtime/packaging/project-locales.ts',
      'compiler/bytecode/validate-everything.ts',
    ],
    // Test files share a worker's modules: loading the engine again for each would dominate the run.
    isolate: false,
    // The default leaves a core idle.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
