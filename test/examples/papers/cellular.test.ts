import { sortByFitness } from 'allele';
import { genomeArbitrary } from 'allele/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import topologies from '../../../examples/papers/cellular-topologies';
import hierarchical from '../../../examples/papers/hierarchical-cga';
import { takeoverTime } from '../../../examples/papers/hierarchical-cga/takeover';
import { loadInstance, solveExample } from '../../../examples/runner';
import * as problems from '../../../examples/shared/bit-problems';

it.each([
  [topologies, true, { length: 24, target: 4 }],
  [topologies, true, { length: 24, target: 4, topology: 'scale-free' }],
  [topologies, false, { problem: 'countsat', length: 12, target: 1332 }],
  [hierarchical, true, { length: 20, target: 1 / 41, selection: 'dissimilar' }],
  [hierarchical, false, { problem: 'onemax', length: 30, target: 30 }],
])('reaches the known optimum (%#)', async (example, paper, options) => {
  const answer = await solveExample(example, loadInstance(example, undefined, options), {
    paper,
    options,
  });
  expect(answer.value).toBe(options.target);
});

it.each([
  problems.deceptive(12),
  problems.peaks(40, 3, 0.99),
  problems.code(),
  problems.countSat(6),
  problems.tardyTasks(15),
])('recounts $name to the same fitness', (problem) => {
  fc.assert(
    fc.property(
      genomeArbitrary(problem.representation),
      (bits) => Math.abs(problem.recount(bits) - problem.fitness(bits)) < 1e-12,
    ),
  );
  expect(() => problems.checkBits(problem, { solution: [2] })).toThrow(
    'the solution is not an array',
  );
});

it.each([
  ['plain', 0, 64],
  ['hierarchical', 32 * 65, 64],
  ['hierarchical', 0, 34],
])(
  'takes over a %s grid from cell %d in %d generations, by best neighbours',
  (grid, cell, generations) => {
    const selection = (near, _, { goal }) => [sortByFitness(near, goal)[0]];
    expect(takeoverTime({ grid, selection, side: 64, cell, seed: 1 })).toBe(generations);
  },
);
