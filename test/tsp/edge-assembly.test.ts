import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createRandom, edgeEntropy } from 'allele';
import {
  blockESets,
  edgeAssembly,
  entropyScore,
  greedyScore,
  localDistanceScore,
} from 'allele/tsp';
import { randomESets, singleESets, tourLength, tspDistance, tspInstance } from 'allele/tsp';
import { twoOptMutation } from 'allele/tsp';
import { runToEnd } from '../../src/core/pause';
import { Meter } from '../../src/engine/meter';
import { userGraph } from '../../src/tsp/network/city-map';
import { Mating } from '../../src/tsp/solver/mating';
import { KdTree } from '../../src/tsp/network/kd-tree';
import { edgesOf, inOrder, instances, randomPoints } from '../support/tours';

const ascending = (cities: readonly number[]) => cities.toSorted((a, b) => a - b);
const edgesFrom = (cycle: readonly number[], first: number) =>
  edgesOfPath(cycle).filter((_, i) => i % 2 === first);
const edgesOfPath = (cycle: readonly number[]) =>
  cycle.map((city, i) => [city, cycle[(i + 1) % cycle.length]].sort().join('-'));

function only(own: readonly number[], other: readonly number[]) {
  const shared = new Set(edgesOf(other));
  return edgesOf(own).filter((edge) => !shared.has(edge));
}

/** Runs a law on two parents, half of the time locally optimal ones, which share many edges. */
function forParents(law: (setting: ReturnType<typeof parents>) => void) {
  fc.assert(
    fc.property(instances(1, 70), fc.nat(), (instance, seed) => law(parents(instance, seed))),
    { numRuns: 50 },
  );
}

function parents(input, seed: number) {
  const instance = tspInstance(input);
  const random = createRandom(seed);
  const improve = seed % 2 ? twoOptMutation(instance) : (tour: number[]) => tour;
  const [a, b] = [0, 1].map(() => improve(random.shuffle(inOrder(instance.dimension))));
  const eax = edgeAssembly(instance);
  eax.pair(a, b);
  return { instance, random, a, b, eax };
}

describe('the worked example', () => {
  const a = inOrder(8);
  const b = [0, 1, 6, 7, 4, 5, 2, 3];

  it('has two AB-cycles, and each leaves two subtours', () => {
    const eax = edgeAssembly(randomPoints(8));
    eax.pair(a, b);
    const found = eax.abCycles(createRandom(1)).map((cycle, index) => ({
      removed: edgesFrom(cycle, 0).sort().join(),
      added: edgesFrom(cycle, 1).sort().join(),
      subtours: eax.subtours([index]).map(ascending).sort().join(' '),
    }));
    expect(found.sort((x, y) => x.removed.localeCompare(y.removed))).toEqual([
      { removed: '0-7,3-4', added: '0-3,4-7', subtours: '0,1,2,3 4,5,6,7' },
      { removed: '1-2,5-6', added: '1-6,2-5', subtours: '0,1,6,7 2,3,4,5' },
    ]);
  });

  it('has an edge entropy of 4 bits, or 4 ln 2', () => {
    expect(edgeEntropy([a, b].map((genome) => ({ genome, fitness: 0 })))).toBe(4);
  });

  it('ranks three children by each score', () => {
    const changes = [
      { length: -10, entropy: -2, distance: -2 },
      { length: -6, entropy: -0.5, distance: -6 },
      { length: -1, entropy: 0, distance: -4 },
    ];
    const ranking = (score) => [0, 1, 2].sort((i, j) => score(changes[j]) - score(changes[i]));
    expect(ranking(entropyScore())).toEqual([2, 1, 0]);
    expect(ranking(greedyScore())).toEqual([0, 1, 2]);
    expect(changes.map(localDistanceScore())).toEqual([5, 1, 0.25]);
  });
});

describe('edgeAssembly', () => {
  it('covers each unshared edge once, with cycles that alternate', () =>
    forParents(({ eax, a, b, random }) => {
      const cycles = eax.abCycles(random);
      expect(cycles.flatMap((cycle) => edgesFrom(cycle, 0)).sort()).toEqual(only(a, b));
      expect(cycles.flatMap((cycle) => edgesFrom(cycle, 1)).sort()).toEqual(only(b, a));
    }));

  it.each([false, true])('turns A into B with all the cycles (sharedEdges: %s)', (sharedEdges) =>
    forParents(({ eax, b, random }) => {
      eax.apply(inOrder(eax.abCycles(random, { sharedEdges }).length));
      expect(edgesOf(eax.tour())).toEqual(edgesOf(b));
    }),
  );

  it('finds the subtours that a walk over the edges finds', () =>
    forParents(({ eax, a, random }) => {
      const cycles = eax.abCycles(random, { sharedEdges: random.chance(0.5) });
      const eSet = inOrder(cycles.length).filter(() => random.chance(0.5));
      const removed = eSet.flatMap((index) => edgesFrom(cycles[index], 0));
      const added = eSet.flatMap((index) => edgesFrom(cycles[index], 1));
      let labels = inOrder(a.length);
      for (const edge of [...edgesOf(a).filter((kept) => !removed.includes(kept)), ...added]) {
        const [from, to] = edge.split('-').map((city) => labels[+city]);
        labels = labels.map((label) => (label === from ? to : label));
      }
      const parts = [...new Set(labels)].map((l) =>
        inOrder(a.length).filter((c) => labels[c] === l),
      );
      expect(eax.subtours(eSet).map(ascending).sort()).toEqual(parts.sort());
    }));

  it.each([singleESets, randomESets, blockESets])('makes tours, and takes them back: %o', (eSets) =>
    forParents(({ eax, a, instance, random }) => {
      const chosen = eSets()(eax, 5, { random });
      expect(chosen.length).toBeLessThanOrEqual(5);
      for (const eSet of chosen) {
        const change = eax.apply(eSet);
        expect(tourLength(instance, a) + change).toBeCloseTo(tourLength(instance, eax.tour()), 9);
      }
      eax.undo();
      expect(eax.tour()).toEqual(a);
    }),
  );

  it('leaves fewer subtours with block E-sets than with random ones', () => {
    const { eax, random } = parents({ points: randomPoints(1500) }, 1);
    const pieces = (eSets) => {
      const chosen = eSets(eax, 30, { random });
      return chosen.flatMap((eSet) => eax.subtours(eSet)).length / chosen.length;
    };
    expect(pieces(blockESets())).toBeLessThan(pieces(randomESets()) / 2);
  });

  it('refuses steps out of turn and bad input', () => {
    const eax = edgeAssembly(randomPoints(5));
    expect(() => eax.tour()).toThrow('edgeAssembly: call pair(a, b) before tour');
    expect(() => eax.pair(inOrder(5), [0, 1, 2, 3, 3])).toThrow(/tour\[4\].*got 3/);
    eax.pair(inOrder(5), [0, 2, 1, 3, 4]);
    eax.abCycles(createRandom(1));
    expect(() => eax.apply([0, 0])).toThrow(/apply: an E-set must be different.*got \[0,0\]/);
    expect(() => eax.subtours([1])).toThrow(/got \[1\]/);
  });
});

it('tells a score the changes that measuring afresh gives', () =>
  fc.assert(
    fc.property(instances(4, 40), fc.nat(), (input, seed) => {
      const instance = tspInstance(input);
      const random = createRandom(seed);
      const population = inOrder(4).map(() => {
        const genome = new Int32Array(random.shuffle(inOrder(instance.dimension)));
        return { genome, fitness: tourLength(instance, genome) };
      });
      const graph = userGraph('test', instance);
      const mating = runToEnd(Mating.of(graph, population, false, new Meter()));
      const tours = () => population.map(({ genome }) => [...genome]);
      const measure = (i: number) => ({
        length: population[i].fitness,
        entropy: edgeEntropy(population),
        distance: only(tours()[i], tours()[i + 1]).length,
      });
      for (const i of [0, 1, 2, 0, 1, 2]) {
        const before = measure(i);
        let told = { length: 0, entropy: 0, distance: 0 };
        const stage = {
          eSets: randomESets(),
          score: (change) => ((told = change), 1),
          stagnation: 1,
        };
        population[i] = runToEnd(
          mating.survivor(population[i], population[i + 1], stage, 1, random),
        );
        const after = measure(i);
        expect(told.length).toBeLessThanOrEqual(0);
        for (const key in told) expect(after[key] - before[key]).toBeCloseTo(told[key], 9);
      }
    }),
    { numRuns: 30 },
  ));

it('finds the neighbours that a scan finds, in every orthant', () =>
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 200 }), fc.nat(), fc.nat(3), (count, seed, orthant) => {
      const given = randomPoints(count, seed, seed % 2 ? 6 : 0);
      const tree = runToEnd(KdTree.of(given, () => false));
      const points = Array.from(tree.order, (city) => given[city]);
      const city = seed % count;
      const distance = tspDistance({ points });
      const away = (other: number) => distance(city, other);
      const others = inOrder(count).filter((other) => other !== city);
      const within = (other: number) =>
        [0, 1].every(
          (axis) => +(points[other][axis] >= points[city][axis]) === ((orthant >> axis) & 1),
        );
      expect(ascending([...tree.order])).toEqual(inOrder(count));
      expect(tree.nearest(city, 5).map(away)).toEqual(ascending(others.map(away)).slice(0, 5));
      expect(tree.nearest(city, 2, 2, orthant).map(away)).toEqual(
        ascending(others.filter(within).map(away)).slice(0, 2),
      );
    }),
    { numRuns: 50 },
  ));
