import { bitFlipMutation, bits, iterate, populationMutationAlgorithm, run } from 'allele';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';

const ones = (genome: readonly number[]): number => genome.reduce((sum, bit) => sum + bit);
const representation = bits(12);

describe('populationMutationAlgorithm', () => {
  it('makes the stated mutations, keeps its size and its elite, and has no stale fitness', () => {
    const counts = [fc.integer({ min: 1, max: 8 }), fc.nat(30), fc.nat()] as const;
    const property = fc.property(...counts, (offspringSize, mutationCount, seed) => {
      const mutation = vi.fn(bitFlipMutation({ count: 1 }));
      const options = { representation, populationSize: 9, offspringSize, mutationCount, mutation };
      const stop = { generations: 4 };
      let best = 0;
      const steps = iterate(populationMutationAlgorithm(options), { maximize: ones, stop, seed });
      for (const { population } of steps) {
        const fitnesses = population.map(({ fitness }) => fitness);
        expect(fitnesses).toEqual(population.map(({ genome }) => ones(genome)));
        expect(fitnesses).toHaveLength(9);
        expect(Math.max(...fitnesses)).toBeGreaterThanOrEqual(best);
        best = Math.max(...fitnesses);
      }
      expect(mutation).toHaveBeenCalledTimes(4 * mutationCount);
    });
    fc.assert(property, { numRuns: 30 });
  });

  it('evaluates survivors again only if they are mutated', () => {
    const evaluations = (mutationCount: number): number => {
      const options = { representation, populationSize: 10, offspringSize: 3, mutationCount };
      const stop = { generations: 1 };
      return run(populationMutationAlgorithm(options), { maximize: ones, stop, seed: 1 })
        .evaluations;
    };
    expect([evaluations(0), evaluations(500)]).toEqual([13, 19]);
  });

  it('refuses bad options and a barren crossover', () => {
    const make = (options: object) => populationMutationAlgorithm({ representation, ...options });
    expect(() => make({ offspringSize: 100 })).toThrow(
      'offspringSize must be a whole number from 1 to 99',
    );
    expect(() => make({ mutationCount: 0.5 })).toThrow('mutationCount');
    expect(() => make({ eliteSize: -1 })).toThrow('eliteSize');
    expect(() => run(make({ crossover: () => [] }), { maximize: ones })).toThrow(
      'at least one child',
    );
  });
});
