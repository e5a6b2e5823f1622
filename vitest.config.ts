import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['**/*.test.ts'],
    exclude: [
      '**/node_modules/**',
      '.cache/**',
      '.sources/**',
      'dist/**',
      '**/*.{browser,package}.test.ts',
    ],
    setupFiles: ['runtime/cli/project-locales.ts', 'compiler/bytecode/validate-everything.ts'],
    // Test files share a worker's modules: loading the engine again for each would dominate the run.
    isolate: false,
    // The default leaves a core idle.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
