import * as a from 'allele';
import { genomeArbitrary } from 'allele/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const orders = (size: number) => genomeArbitrary(a.permutation(size));
const words = (size: number) => genomeArbitrary(a.permutation([...'abacabadaeb'.slice(0, size)]));
const arrays = <T>(gene: fc.Arbitrary<T>, size: number) =>
  fc.array(gene, { minLength: size, maxLength: size });
const members = <G>(...genomes: G[]) => genomes.map((genome) => ({ genome, fitness: 0 }));

function checkMetric<G>(distance: a.Distance<G>, genomes: (size: number) => fc.Arbitrary<G>) {
  const triples = fc.nat(9).chain((size) => arrays(genomes(size), 3));
  fc.assert(
    fc.property(triples, ([x, y, z]) => {
      expect(distance(x, x)).toBe(0);
      expect(distance(x, y)).toBeGreaterThanOrEqual(0);
      expect(distance(x, y)).toBe(distance(y, x));
      expect(distance(x, z)).toBeLessThanOrEqual(distance(x, y) + distance(y, z) + 1e-9);
    }),
  );
}

describe.each([
  ['brokenPairsDistance', a.brokenPairsDistance()],
  ['brokenPairsDistance', a.brokenPairsDistance({ cyclic: false })],
  ['brokenPairsDistance', a.brokenPairsDistance({ directed: true })],
  ['brokenPairsDistance', a.brokenPairsDistance({ cyclic: false, directed: true })],
  ['kendallTauDistance', a.kendallTauDistance()],
  ['positionDistance', a.positionDistance()],
])('%s', (name, distance) => {
  it('obeys the metric laws', () => {
    checkMetric(distance, orders);
    checkMetric(distance, words);
  });

  it('does not depend on the labels or the kind of array', () => {
    fc.assert(
      fc.property(orders(7), orders(7), (x, y) => {
        expect(distance(x.map(String), y.map(String))).toBe(distance(x, y));
        expect(distance(Int32Array.from(x), Int32Array.from(y))).toBe(distance(x, y));
      }),
    );
  });

  it('names an element that has no match', () => {
    expect(() => distance([0, 1, 2], [0, 1, 1])).toThrow(new RegExp(`${name}: .* 1 in the second`));
    expect(() => distance([0, 0, 2], [0, 1, 2])).toThrow(/1 in the second/);
    expect(() => distance([0, 1], [0])).toThrow(/length/);
  });
});

it('hammingDistance counts genes, and the cells of a matrix', () => {
  const distance = a.hammingDistance();
  checkMetric(distance, (size) => arrays(fc.constantFrom(0, 1, NaN), size));
  checkMetric(distance, (size) => arrays(fc.array(fc.nat(1), { maxLength: 3 }), size));
  expect(distance([0, 1, 1, 0], [0, 0, 1, 1])).toBe(2);
  expect(distance([[0, 1, 1], [1]], [[1, 0, 1], [1]])).toBe(2);
  expect(() => distance([0], [])).toThrow(/hammingDistance: the length/);
});

it('euclideanDistance is exact at every scale', () => {
  const distance = a.euclideanDistance();
  checkMetric(distance, (size) => arrays(fc.double({ min: -9, max: 9, noNaN: true }), size));
  for (const unit of [1, 2 ** 700, 2 ** -700]) {
    expect(distance([0, 0], [3 * unit, 4 * unit])).toBe(5 * unit);
  }
  expect(() => distance([0, NaN], [0, 1])).toThrow(/gene 1 must be a finite number/);
});

it('jaccardDistance compares sets', () => {
  checkMetric(a.jaccardDistance(), (size) => fc.array(fc.nat(size)));
  expect(a.jaccardDistance()([...'abcc'], [...'dcb'])).toBe(0.5);
  expect(a.jaccardDistance()([], [1])).toBe(1);
});

it('brokenPairsDistance sees rotation and reversal only when asked to', () => {
  const from = (options: a.EdgeOptions) =>
    ['adcbe', 'cdeab', 'edcba'].map((y) => a.brokenPairsDistance(options)([...'abcde'], [...y]));
  expect(from({})).toEqual([2, 0, 0]);
  expect(from({ cyclic: false })).toEqual([2, 1, 0]);
  expect(from({ directed: true })).toEqual([4, 0, 5]);
  expect(() => a.brokenPairsDistance({ cyclic: 1 as never })).toThrow(/cyclic must be true/);
});

it('kendallTauDistance counts discordant pairs, and positionDistance is within twice that', () => {
  expect(a.kendallTauDistance()([1, 2, 3, 4, 5], [3, 5, 1, 2, 4])).toBe(5);
  expect(a.positionDistance()([...'abcd'], [...'cabd'])).toBe(4);
  fc.assert(
    fc.property(orders(17), orders(17), (x, y) => {
      const pairs = x.flatMap((p, i) => x.slice(i).filter((q) => y.indexOf(q) < y.indexOf(p)));
      expect(a.kendallTauDistance()(x, y)).toBe(pairs.length);
      expect(a.positionDistance()(x, y)).toBeGreaterThanOrEqual(pairs.length);
      expect(a.positionDistance()(x, y)).toBeLessThanOrEqual(2 * pairs.length);
    }),
  );
});

describe('population measures', () => {
  it('meanDistance averages over pairs', () => {
    expect(a.meanDistance(members([0], [1], [6]), a.euclideanDistance())).toBe(4);
    expect(a.meanDistance(members([0]), a.euclideanDistance())).toBe(0);
    expect(() => a.meanDistance(members([0], [1]), a.hammingDistance as never)).toThrow(/factory/);
  });

  it('geneEntropy is in bits for each gene', () => {
    expect(a.geneEntropy(members('aa', 'ab', 'ac', 'ad'))).toBe(1);
    expect(a.geneEntropy(members([], []))).toBe(0);
    expect(() => a.geneEntropy(members([0], []))).toThrow(/geneEntropy: the length/);
  });

  it('edgeEntropy runs from 0 for one tour to n log N for disjoint ones', () => {
    const tours = (...texts: string[]) => members(...texts.map((text) => [...text]));
    expect(a.edgeEntropy(tours('abcde', 'cbaed'))).toBe(0);
    expect(a.edgeEntropy(tours('ab', 'ba'))).toBe(0);
    expect(a.edgeEntropy(tours('abcde', 'acebd'))).toBe(5);
    expect(a.edgeEntropy(tours('abcde', 'edcba'), { cyclic: false, directed: true })).toBe(4);
  });

  it('refuses an empty population', () => {
    for (const measure of [a.geneEntropy, a.edgeEntropy]) {
      expect(() => measure([])).toThrow(/non-empty/);
    }
  });
});
