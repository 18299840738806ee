import * as allele from 'allele';
import { randomArbitrary } from 'allele/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { hierarchySwap } from '../../src/topology/hierarchy-swap';
import { fitnessesOf, withFitnesses } from '../support/population';

const { clusteringCoefficient, completeTopology, createRandom, maximizing, meanPathLength } =
  allele;
const { ringTopology, scaleFreeTopology, smallWorldTopology, torusTopology } = allele;
const context = { random: createRandom(1) };
const edges = (graph) => graph.flat().length / 2;

it.each([
  ['ring', ringTopology({ radius: 2 })],
  ['torus', torusTopology()],
  ['Moore torus', torusTopology({ diagonals: true })],
  ['complete', completeTopology()],
  ['small world', smallWorldTopology({ rate: 0.5 })],
  ['scale-free', scaleFreeTopology()],
])('a %s graph is symmetric, with no loop or double edge', (_, topology) => {
  fc.assert(
    fc.property(fc.nat(20), randomArbitrary(), (size, random) => {
      const graph = topology(size, { random });
      const sound = (near, node) =>
        new Set(near).size === near.length &&
        near.every((other) => other !== node && graph[other].includes(node));
      return graph.length === size && graph.every(sound);
    }),
    { examples: [0, 1, 2, 3].map((size) => [size, createRandom(1)]) },
  );
});

it('measures the ring of 400 nodes and degree 4', () => {
  const ring = ringTopology({ radius: 2 })(400, context);
  expect(meanPathLength(ring)).toBeCloseTo(50.376, 3);
  expect(clusteringCoefficient(ring)).toBe(0.5);
  expect(smallWorldTopology({ rate: 0 })(400, context)).toEqual(ring);
  expect(ringTopology({ directed: true })(3, context)).toEqual([[1], [2], [0]]);
});

it('shortens paths by rewiring, and keeps the edges', () => {
  const graph = smallWorldTopology({ rate: 0.2 })(400, context);
  expect(edges(graph)).toBe(800);
  expect(meanPathLength(graph)).toBeLessThan(6);
  expect(clusteringCoefficient(graph)).toBeGreaterThan(0.15);
});

it('wraps a torus round', () => {
  expect(new Set(torusTopology({ width: 4 })(12, context)[0])).toEqual(new Set([1, 3, 4, 8]));
  expect(torusTopology({ diagonals: true })(16, context)[5]).toHaveLength(8);
  expect(() => torusTopology({ width: 5 })(12, context)).toThrow(
    'torusTopology: width must be a divisor of the size, 12, got 5',
  );
});

it('grows a connected scale-free graph that meets any edge budget', () => {
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 6 }), fc.nat(10), fc.nat(), (kernel, more, extra) => {
      const size = kernel + more;
      const least = (kernel * (kernel - 1)) / 2 + more;
      const budget = least + (extra % ((size * (size - 1)) / 2 - least + 1));
      const graph = scaleFreeTopology({ kernel, edges: budget })(size, context);
      return (
        edges(graph) === budget && graph.every((near, node) => !node || Math.min(...near) < node)
      );
    }),
  );
});

it('moves the better inwards by one level at most, within each half', () => {
  const row = withFitnesses([6, 5, 1, 2, 3, 4]);
  expect(fitnessesOf(hierarchySwap(row, 6, 'rows', maximizing))).toEqual([1, 6, 5, 3, 4, 2]);
  expect(fitnessesOf(hierarchySwap(row, 1, 'columns', maximizing))).toEqual([1, 6, 5, 3, 4, 2]);
  fc.assert(
    fc.property(fc.array(fc.nat(9), { minLength: 16, maxLength: 16 }), (fitnesses) => {
      const origins = hierarchySwap(withFitnesses(fitnesses), 8, 'rows', maximizing).map(
        ({ genome }) => genome,
      );
      const level = (cell) => Math.abs((cell % 8) - 3.5);
      return (
        new Set(origins).size === 16 &&
        origins.every((from, to) => from >> 2 === to >> 2 && level(from) - level(to) <= 1)
      );
    }),
  );
});
