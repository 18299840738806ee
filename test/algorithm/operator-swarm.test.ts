import fc from 'fast-check';
import { expect, it } from 'vitest';
import { descent, iterate, operatorSwarm, pathRelinking, permutation, run } from 'allele';
import { swapNeighbourhood, swapPath } from 'allele';
import { shiftingWeights } from '../../src/algorithm/swarm/operator-swarm';

const parts = {
  representation: permutation(7),
  populationSize: 4,
  search: descent({ neighbourhood: swapNeighbourhood(), iterations: 1 }),
  relinking: pathRelinking({ path: swapPath() }),
};
const minimize = (order) => order.reduce((sum, x, i) => sum + ((x * x * (i + 2)) % 11), 0);

it('shifts the weights from searching to following, and keeps them probabilities', () => {
  const { search, cognitive, social } = shiftingWeights({ generation: 1 });
  expect([search, cognitive, social].map((weight) => +weight.toFixed(9))).toEqual([
    0.855, 0.0505, 0.0945,
  ]);
  fc.assert(
    fc.property(fc.nat(100_000), (generation) => {
      const weights = Object.values(shiftingWeights({ generation }));
      expect(Math.min(...weights)).toBeGreaterThanOrEqual(0);
      expect(weights.reduce((a, b) => a + b)).toBeCloseTo(1, 12);
    }),
  );
});

it("keeps each particle's best, which never worsens", () =>
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const swarm = operatorSwarm({ ...parts, weights: { search: 1, cognitive: 1, social: 1 } });
      let seen = Array(4).fill(Infinity);
      for (const { state } of iterate(swarm, { minimize, seed, stop: { generations: 6 } })) {
        seen = seen.map((least, i) => Math.min(least, minimize(state.particles[i].genome)));
        expect(state.population.map(({ genome }) => minimize(genome))).toEqual(seen);
      }
    }),
    { numRuns: 20 },
  ));

it('runs a budget out even when no particle can move', () => {
  const swarm = operatorSwarm({ ...parts, weights: { search: 0, cognitive: 1, social: 0 } });
  expect(run(swarm, { minimize, stop: { evaluations: 30 } }).evaluations).toBe(30);
});

it('refuses bad weights', () => {
  const swarm = (search: number) => () =>
    operatorSwarm({ ...parts, weights: { search, cognitive: 0, social: 0 } });
  expect(swarm(-1)).toThrow(/operatorSwarm: weights.search.*got -1/);
  expect(swarm(0)).toThrow(/operatorSwarm: weights must be not all 0/);
});
