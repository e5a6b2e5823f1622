// `npm run test:package`: installs the package as its users do. Needs git, Chromium and the registry.
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['runtime/packaging/package/*.package.test.ts'],
    testTimeout: 300_000,
    hookTimeout: 900_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
