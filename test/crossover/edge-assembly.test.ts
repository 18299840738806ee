import { expect, it } from 'vitest';
import { createRandom, edgeAssemblyCrossover, evolve, orderCrossover, permutation } from 'allele';
import { checkCrossover } from 'allele/testing';
import { edgesOf, inOrder, randomPoints } from '../support/tours';

const distance = (a: number, b: number) => Math.abs(Math.sin(a) - Math.sin(b)) + ((a + b) % 3);
const between = (a: number[], b: number[]) => Math.hypot(a[0] - b[0], a[1] - b[1]);

it.each(['single', 'random'] as const)('obeys the laws with %s E-sets, on any elements', (eSet) => {
  for (const items of [(size) => size, (size) => inOrder(size).map((i) => 10 * (i >> 1))]) {
    checkCrossover(edgeAssemblyCrossover({ distance, eSet }), {
      representation: (size) => permutation(items(size)),
      invariant: (child, [a, b]) => a !== b || edgesOf(child).join() === edgesOf(a).join(),
    });
  }
});

it('adds two new edges at most to the worked example', () => {
  const [a, b] = [inOrder(8), [0, 1, 6, 7, 4, 5, 2, 3]];
  const random = createRandom(1);
  const inherited = new Set([...edgesOf(a), ...edgesOf(b)]);
  for (let i = 0; i < 20; i++) {
    for (const child of edgeAssemblyCrossover({ distance, eSet: 'single' })(a, b, { random })) {
      expect(edgesOf(child).filter((edge) => !inherited.has(edge)).length).toBeLessThanOrEqual(2);
    }
  }
});

it('gives the same children whatever it was called with before, even with tied distances', () => {
  const points = randomPoints(60, 1, 5);
  const used = edgeAssemblyCrossover({ distance: between, eSet: 'random' });
  for (let seed = 0; seed < 20; seed++) {
    const [a, b] = ['a', 'b'].map((name) => createRandom(name + seed).shuffle(points));
    const fresh = edgeAssemblyCrossover({ distance: between, eSet: 'random' });
    const cross = (eax) =>
      eax(a, b, { random: createRandom(seed) })
        .flat()
        .map((p) => points.indexOf(p));
    expect(cross(used)).toEqual(cross(fresh));
  }
});

it('beats order crossover in evolve', () => {
  const points = randomPoints(50);
  const length = (crossover) =>
    evolve({
      representation: permutation(points),
      minimize: (tour) => tour.reduce((sum, p, i) => sum + between(p, tour[(i + 1) % 50]), 0),
      crossover,
      populationSize: 30,
      stop: { generations: 30 },
      seed: 1,
    }).best.fitness;
  expect(length(edgeAssemblyCrossover({ distance: between }))).toBeLessThan(
    0.6 * length(orderCrossover()),
  );
});

it('works without neighbour lists on many elements', () => {
  const random = createRandom(1);
  const [a, b] = [0, 1].map(() => random.shuffle(inOrder(20_000)));
  const [child] = edgeAssemblyCrossover({ distance, eSet: 'random' })(a, b, { random });
  expect(child.toSorted((x, y) => x - y)).toEqual(inOrder(20_000));
});

it.each([
  [() => NaN, [1, 2, 3, 4], /distance\(1, 2\) must be a finite number, got NaN/],
  [(a: number) => a, [1, 2, 3, 4], /as in the other direction/],
  [distance, [1, 2, 3, 5], /edgeAssemblyCrossover: both genomes.*5/],
])('refuses bad distances and parents: %#', (distance, b, message) => {
  const random = createRandom(1);
  expect(() => edgeAssemblyCrossover({ distance })([1, 2, 3, 4], b, { random })).toThrow(message);
});
