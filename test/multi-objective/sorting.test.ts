import {
  constrainedPareto,
  createRandom,
  crowdingDistances,
  elitist,
  frontWeights,
  nonDominatedSort,
  pareto,
  penaltyBoundaryIntersection,
  referenceDirections,
  sortByFitness,
  strengthFitness,
  tchebycheff,
  weightedGoal,
  weightedSum,
  type Direction,
} from 'allele';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lexicographicOrder, peel } from '../../src/multi-objective/dominance';
import { fitnessesOf, withFitnesses } from '../support/population';
import { dominates, fivePoints, genomesOf, minimizeAll, naiveFronts, pointSets } from './naive';

const awkward = fc.constantFrom(0, -0, 1, 1, 2, 2, 3, 3, Infinity, -Infinity, NaN);

describe('nonDominatedSort', () => {
  it('splits the worked example', () => {
    const fronts = nonDominatedSort(withFitnesses(fivePoints), minimizeAll(2));
    expect(fronts.map(genomesOf)).toEqual([[0, 1, 2], [3], [4]]);
  });

  it('equals naive peeling, with ties, duplicates, infinities, failures and any directions', () => {
    fc.assert(
      fc.property(pointSets(awkward), fc.nat(), (points, mask) => {
        const directions = points[0].map((_, k): Direction =>
          (mask >> k) & 1 ? 'maximize' : 'minimize',
        );
        const costs = points.map((point) => point.map((x, k) => ((mask >> k) & 1 ? -x : x)));
        const failed = points.map((point) => point.some(Number.isNaN));
        const beats = (i: number, j: number) =>
          !failed[i] && (failed[j] || dominates(costs[i], costs[j]));
        const goal = pareto(directions);
        const population = withFitnesses(points);
        const expected = naiveFronts(points.length, beats);
        expect(nonDominatedSort(population, goal).map(genomesOf)).toEqual(expected);
        expect(genomesOf(goal.front(population))).toEqual(expected[0]);
        expect(sortByFitness(population, goal).map(({ genome }) => genome)).toEqual(
          expected.flat(),
        );
        expect(
          naiveFronts(points.length, (i, j) => goal.compare(points[i], points[j]) < 0),
        ).toEqual(expected);
      }),
    );
  });

  it('ranks by violation first', () => {
    const population = withFitnesses([
      { value: [0, 0] as const, violation: NaN },
      { value: [0, 0] as const, violation: 2 },
      { value: [1, 1] as const, violation: 1 },
      { value: [8, 9] as const, violation: -3 },
      { value: [9, 8] as const, violation: 0 },
    ]);
    const fronts = nonDominatedSort(population, constrainedPareto(['minimize', 'minimize']));
    expect(fronts.map(genomesOf)).toEqual([[3, 4], [2], [1], [0]]);
  });

  it.each([
    ['one front', (i: number) => [i, -i]],
    ['a chain', (i: number) => [i, i]],
    ['copies', () => [1, 1]],
  ])('reads O(n log n) points of two objectives in %s', (_, make) => {
    const size = 1024;
    let reads = 0;
    const shuffled = createRandom(1).shuffle(Array.from({ length: size }, (_, i) => make(i)));
    const points = new Proxy(shuffled, { get: (all, key) => (reads++, all[key as never]) });
    peel(points, lexicographicOrder(points));
    expect(reads).toBeLessThan(4 * size * Math.log2(size));
  });

  it('lets single-objective replacements follow fronts', () => {
    const parents = withFitnesses([
      [5, 5],
      [0, 9],
      [4, 4],
    ]);
    const next = elitist({ count: 2 })(parents, withFitnesses([[7, 7]]), { goal: minimizeAll(2) });
    expect(fitnessesOf(next)).toEqual([
      [0, 9],
      [4, 4],
      [7, 7],
    ]);
  });

  it('refuses bad input by name', () => {
    expect(() => pareto(['minimize'])).toThrow('pareto: directions must be an array of at least 2');
    expect(() => pareto(['minimize', 'max' as never])).toThrow(
      'pareto: directions[1] must be one of',
    );
    expect(() => nonDominatedSort(withFitnesses([[1]]), minimizeAll(2))).toThrow(
      'nonDominatedSort: the fitness of each member must be an array of 2 numbers, got [1]',
    );
  });
});

describe('crowdingDistances', () => {
  it.each([
    [
      [
        [1, 5],
        [2, 3],
        [4, 1],
      ],
      [Infinity, 2, Infinity],
    ],
    [
      [
        [0, 2, 5],
        [1, 1, 5],
        [2, 0, 5],
      ],
      [Infinity, 2, Infinity],
    ],
    [
      [
        [1, 1],
        [0, 2],
        [1, 1],
        [2, 0],
        [0, 2],
      ],
      [2, Infinity, 0, Infinity, 0],
    ],
    [
      [
        [3, 3],
        [3, 3],
      ],
      [Infinity, 0],
    ],
    [[], []],
  ])('of %j', (points, expected) => expect(crowdingDistances(points)).toEqual(expected));
});

describe('strengthFitness', () => {
  it('has the raw fitness as its whole part', () => {
    const scores = strengthFitness(withFitnesses(fivePoints), minimizeAll(2));
    expect(scores.map(Math.floor)).toEqual([0, 0, 0, 2, 5]);
  });

  it('is below 1 exactly for non-dominated points', () => {
    fc.assert(
      fc.property(pointSets(), (points) => {
        const scores = strengthFitness(withFitnesses(points), minimizeAll(points[0].length));
        const isBest = points.map((point) => !points.some((other) => dominates(other, point)));
        expect(scores.map((score) => score < 1)).toEqual(isBest);
      }),
    );
  });
});

describe('weights', () => {
  it('lie on a lattice', () => {
    expect(referenceDirections({ objectives: 2, divisions: 2 })).toEqual([
      [1, 0],
      [0.5, 0.5],
      [0, 1],
    ]);
    expect(referenceDirections({ objectives: 3, divisions: 12 })).toHaveLength(91);
    const layers = referenceDirections({ objectives: 8, divisions: 3, innerDivisions: 2 });
    expect(new Set(layers.map(String)).size).toBe(156);
    for (const vector of layers) expect(vector.reduce((a, b) => a + b)).toBeCloseTo(1);
    expect(() => referenceDirections({ objectives: 20, divisions: 50 })).toThrow('at most 1000000');
  });

  it('follow from the place in a front', () => {
    const [first, middle, last] = frontWeights([
      [0, 4],
      [1, 2],
      [4, 0],
    ]);
    expect([first, middle, last]).toEqual([
      [1, 0],
      [0.6, 0.4],
      [0, 1],
    ]);
    fc.assert(
      fc.property(pointSets(), (points) =>
        frontWeights(points).every(
          (weights) =>
            Math.min(...weights) >= 0 && Math.abs(weights.reduce((a, b) => a + b) - 1) < 1e-9,
        ),
      ),
    );
  });

  it('scalarise', () => {
    expect(weightedSum()([2, 4], [0.75, 0.25])).toBe(2.5);
    expect(tchebycheff()([2, 4], [0.75, 0.25])).toBe(1.5);
    expect(tchebycheff({ inverse: true })([2, 4], [0.75, 0.25])).toBe(16);
    expect(penaltyBoundaryIntersection()([2, 1], [1, 0])).toBe(7);
  });

  it('make one goal of mixed directions', () => {
    const goal = weightedGoal(pareto(['maximize', 'minimize']), [1, 6]);
    expect(goal.value([10, 1])).toBe(-4);
    expect(goal.compare([10, 1], [15, 2])).toBeLessThan(0);
    expect(weightedGoal(minimizeAll(2), [1, 0]).compare([0, NaN], [9, 9])).toBeGreaterThan(0);
    expect(() => weightedGoal(minimizeAll(2), [1, -1])).toThrow(
      'weightedGoal: weights must be free of',
    );
  });
});
