// `npm run test:browser`: the tests that need Chromium and a built site.
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['docs/site/**/*.browser.test.ts'],
    // One browser at a time.
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
