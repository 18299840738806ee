import { defineConfig } from 'vitest/config';
import { alias } from './examples/playground/vite.config.ts';

/** Suites that need more than `npm ci`: data, a build, Redis or a browser. */
const separate = ['reference', 'package', 'redis', 'browser'];

export default defineConfig({
  resolve: { alias },
  test: {
    setupFiles: ['test/setup.ts'],
    // The library holds no global state, so test files can share loaded modules.
    isolate: false,
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 600_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: separate.map((name) => `test/${name}/**`),
        },
      },
      ...separate.map((name) => ({
        extends: true as const,
        test: {
          name,
          include: [`test/${name}/**/*.test.ts`],
          testTimeout: 600_000,
          globalSetup: name === 'package' ? ['test/package/pack.ts'] : [],
        },
      })),
    ],
  },
});
