import * as a from 'allele';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { changeHasher } from '../../src/genome/change-hash';
import { sameGenome } from '../../src/genome/equality';
import { fingerprinter } from '../../src/genome/fingerprint';
import { mostGenomesIn } from '../../src/genome/genome-count';
import { GenomeTable } from '../../src/genome/genome-table';
import { spaces } from '../composition/spaces';

describe.each(Object.entries(spaces))('on %s', (name, representation) => {
  it('the hash by changes equals that of the whole, and tells genomes apart', () => {
    const { hash, rehash } = changeHasher(representation.items);
    const moves = a.smallMoves(representation);
    fc.assert(
      fc.property(fc.integer(), (seed) => {
        const random = a.createRandom(seed);
        const parent = representation.create({ random });
        const child = random.pick(moves).mutation(parent, { random });
        expect(rehash(parent, hash(parent), child)).toBe(hash(child));
        expect(hash(child) === hash(parent)).toBe(sameGenome(child, parent));
      }),
      { numRuns: 40, seed: 1 },
    );
  });

  const most = mostGenomesIn(representation, a.createRandom(1));
  it.runIf(most < Infinity)(
    'each genome has its own fingerprint, and they are no more than counted',
    () => {
      const random = a.createRandom(name);
      const keyOf = fingerprinter(representation.items);
      const [table, keys] = [new GenomeTable(), new Set()];
      let count = 0;
      for (let i = 0; i < 3000; i++) {
        const genome = representation.create({ random });
        keys.add(keyOf(genome));
        table.entry(genome).value ??= ++count;
      }
      expect(keys.size).toBe(count);
      expect(count).toBeLessThanOrEqual(most);
    },
  );
});

it.each([
  [a.subset(5, { minSize: 1, maxSize: 2 }), 15],
  [a.list({ element: a.oneOf([1, 2]), maxLength: 2 }), 7],
  [a.variants('kind', { none: {}, some: { order: a.permutation(4) } }), 25],
  [a.matrix({ rows: 2, columns: 2, items: (i) => (i ? [1] : [1, 2, 3]) }), 9],
  [a.groupLabels({ sizes: [4, 4, 4] }), 34_650],
  [a.groupLabels({ sizes: [2, 1], length: 2 }), 3],
  [a.groupLabels({ length: 9 }), 21_147],
  [a.groupLabels({ length: 4, maxGroups: 2 }), 8],
  [a.fixedSum({ length: 6, sum: 12 }), 6188],
  [a.permutationWithRepetition([8, 8]), 12_870],
  [a.fixedSum({ length: 3, sum: 200 }), 20_301],
  [a.groupLabels({ sizes: [1, 230] }), 231],
  [a.reals({ length: 1, min: 0, max: 1 }), Infinity],
  [{ ...a.bits(3), mutation: (bits) => bits }, Infinity],
])('counts the genomes of a space %#', (representation, count) => {
  expect(mostGenomesIn(representation, a.createRandom(1))).toBe(count);
});

it('keeps whole numbers and other items apart in a fingerprint', () => {
  const keyOf = fingerprinter(['x', -1, 0]);
  expect(keyOf(['x', -1, 0, 0])).not.toBe(keyOf([-1, 0, 0, 'x']));
});
