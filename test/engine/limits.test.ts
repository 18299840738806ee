import * as a from 'allele';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { encode } from '../../src/engine/checkpoint/encoding';
import { writeJson } from '../../src/engine/checkpoint/json-text';
import { oversized } from './programs/oversized.js';

it.each(oversized)('refuses with "%s"', (message, make) => {
  expect(make).toThrow(message);
});

it('allows what is within the limits', () => {
  expect(a.subset(1e12, { size: 3 }).create({ random: a.createRandom(1) })).toHaveLength(3);
  const grid = a.gridSearch({ representation: a.bits(3), points: 1000 });
  expect(a.run(grid, { minimize: () => 0 }).evaluations).toBe(8);

  const { checkpoint } = a.evolve({ representation: a.bits(1), minimize: () => 0 });
  const memory = {
    deep: JSON.parse(`${'['.repeat(990)}${']'.repeat(990)}`),
    text: '\\"['.repeat(2000),
  };
  expect(a.parseCheckpoint(a.stringifyCheckpoint({ ...checkpoint, memory })).memory).toEqual(
    memory,
  );
});

it('writes in pieces what JSON.stringify writes at once', () => {
  const long = Array.from({ length: 150_000 }, (_, i) => i / 7);
  fc.assert(
    fc.property(fc.anything({ withMap: true, withTypedArray: true }), (value) => {
      const encoded = encode('test', value);
      let text = '';
      writeJson('test', encoded, (piece) => (text += piece));
      expect(text).toBe(JSON.stringify(encoded));
    }),
    { examples: [[{ long }], [[[], [undefined], {}]]] },
  );
});

it.each([
  [a.subset(6e6), [7]],
  [a.subset(1e12), [7]],
  [a.list({ element: a.bits(2), maxLength: 1e9 }), [[0, 1]]],
  [a.record({ chosen: a.subset(5e7) }), { chosen: [7] }],
])(
  'goes by the genomes that it is given, and not by the largest that could occur %#',
  (representation, genome) => {
    const options = { representation, initial: Array(100).fill(genome), minimize: () => 0 };
    expect(a.evolve({ ...options, stop: { generations: 3 } }).generations).toBe(3);
  },
);
