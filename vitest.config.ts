import { defineConfig } from 'vitest/config';

export default defineConfig({
  logLevel: 'error',
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    exclude: ['test/conformance/**', 'test/fixtures/**'],
    maxWorkers: '100%',
    // Most tests start git and the bundle as processes, which a busy machine slows down.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // It imports JSON and files without their extension, which Node alone refuses.
    server: { deps: { inline: ['@actions/workflow-parser'] } },
  },
});
