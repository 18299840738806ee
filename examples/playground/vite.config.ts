import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const src = fileURLToPath(new URL('../../src', import.meta.url));

/** Points the package's own name at its source, so that nothing has to be built first. */
export const alias = [
  { find: /^allele$/, replacement: `${src}/index.ts` },
  { find: /^allele\/(\w+)$/, replacement: `${src}/$1/index.ts` },
];

export default defineConfig({ base: './', resolve: { alias } });
