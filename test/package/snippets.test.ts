import { join } from 'node:path';
import { expect, inject, it } from 'vitest';
import { compileAsInit, runSnippets, snippetProject, snippetsOf } from './snippets';

const { folder, tarball } = inject('packed');

/** With unchecked indices refused, genes are numbers, and plain arrays still go wherever they did. */
const KNOWN_LENGTH = `import * as a from 'allele';
const representation = a.reals({ length: 3, min: 0, max: 1 });
const plain: a.Representation<readonly number[]> = representation;
const mutation: a.Mutation<readonly number[]> = (genome) => genome.map(Math.sqrt);
const initial: number[][] = [[0, 0, 0]];
let { genome } = a.evolve({ representation, mutation, initial, minimize: ([x, y, z]) => x + y + z }).best;
const [first, , third] = genome;
genome = plain.create({ random: a.createRandom(first + third) });
a.run(a.cmaEs({ representation: a.reals({ min: [0, 0], max: 1 }) }), { minimize: ([x, y]) => x * y });
a.optimize({ representation: a.record({ at: a.integers({ length: 2, min: 0, max: 9 }) }), minimize: ({ at: [x, y] }) => x - y });
// @ts-expect-error There is no fourth gene.
a.optimize({ representation, minimize: (x) => x[3] + 1 });
// @ts-expect-error The option is misspelt.
a.reals({ length: 3, min: 0, max: 1, scael: 'log' });
`;

it('compiles, also as tsc --init sets it up, and runs every code block of the README, the manual and the doc comments', async () => {
  const project = snippetProject(join(folder, 'snippets'), tarball);
  const snippets = snippetsOf('.');
  expect(snippets.length).toBeGreaterThan(200);
  compileAsInit(project, [...snippets, ['known-length.mts', KNOWN_LENGTH]]);
  const { ran, failed } = await runSnippets(project, snippets);
  expect(failed).toEqual([]);
  expect(ran).toHaveLength(snippets.length);
});
