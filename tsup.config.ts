import { defineConfig } from 'tsup';

const subpaths = ['tsp', 'benchmarks', 'plot', 'testing', 'node', 'bullmq'];

export default defineConfig({
  entry: {
    index: 'src/index.ts',
    'thread-worker': 'src/node/threads/thread-worker.ts',
    ...Object.fromEntries(subpaths.map((name) => [name, `src/${name}/index.ts`])),
  },
  format: ['esm', 'cjs'],
  target: 'es2022',
  dts: true,
  shims: true,
  clean: true,
});
