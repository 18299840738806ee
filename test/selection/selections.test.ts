import {
  boltzmannSelection,
  costWeightedSelection,
  createRandom,
  dissimilarMateSelection,
  doubleTournament,
  eliteMateSelection,
  exponentialRankSelection,
  feasibleFirst,
  fineGrainedTournament,
  lexicaseSelection,
  linearRankSelection,
  maximizing,
  minimizing,
  minMaxScaling,
  rouletteWheel,
  sequentialSelection,
  shiftScaling,
  sigmaScaling,
  stochasticUniversalSampling,
  tournament,
  truncationSelection,
  unequalMates,
  uniformSelection,
} from 'allele';
import { checkSelection } from 'allele/testing';
import { describe, expect, it } from 'vitest';
import { expectFrequencies, uniformOver } from '../support/frequency';
import { fitnessesOf, ones, withFitnesses } from '../support/population';

const MAX = Number.MAX_VALUE;
const select = (selection, fitnesses, count, goal = minimizing) =>
  selection(withFitnesses(fitnesses), count, { random: createRandom(1), goal });

/** Asserts that the members are drawn in proportion to the weights. */
function expectOdds(selection, goal, fitnesses: unknown[], weights: number[]) {
  const total = ones(weights);
  const drawn = select(selection, fitnesses, 4000, goal);
  expectFrequencies(
    () => drawn.pop().genome,
    Object.fromEntries(weights.map((weight, i) => [i, weight / total])),
    4000,
  );
}

function expectPairs(selection, fitnesses: number[], expected: Record<string, number>) {
  const drawn = select(selection, fitnesses, 8000);
  expectFrequencies(
    () =>
      drawn
        .splice(-2)
        .map(({ genome }) => genome)
        .join(''),
    expected,
    4000,
  );
}

it('every selection obeys the laws', () => {
  const few = { runs: 20 };
  checkSelection(uniformSelection(), few);
  checkSelection(sequentialSelection(), few);
  checkSelection(truncationSelection(), few);
  checkSelection(fineGrainedTournament({ size: 2.3 }), few);
  checkSelection(doubleTournament({ complexity: ones }), few);
  checkSelection(rouletteWheel());
  checkSelection(rouletteWheel({ scaling: sigmaScaling() }), few);
  checkSelection(stochasticUniversalSampling({ scaling: shiftScaling() }), few);
  checkSelection(linearRankSelection({ pressure: 2 }), few);
  checkSelection(exponentialRankSelection(), few);
  checkSelection(boltzmannSelection({ temperature: ({ generation }) => generation }), few);
  checkSelection(costWeightedSelection({ size: 3 }), few);
  checkSelection(
    lexicaseSelection({
      errors: ({ genome, fitness }) => [fitness, genome[0]],
      epsilon: 'automatic',
    }),
    few,
  );
  checkSelection(dissimilarMateSelection({ distance: (a, b) => Math.abs(ones(a) - ones(b)) }), few);
  checkSelection(unequalMates(tournament()), few);
  checkSelection(eliteMateSelection(), few);
});

describe.each([rouletteWheel, stochasticUniversalSampling])('proportional selection %#', (make) => {
  it.each([
    [maximizing, [1, 9, 0], [1, 9, 0]],
    [minimizing, [1, 9], [9, 1]],
    [minimizing, [0, 4], [3, 1]],
    [maximizing, [0, 0, 0], [1, 1, 1]],
    [maximizing, [0, NaN, 0], [1, 0, 1]],
    [maximizing, [-1, 1, -2, 2], [2, 4, 1, 5]],
    [maximizing, [-1, -100], [100, 1]],
    [minimizing, [3, NaN, 1, Infinity], [1, 0, 3, 0]],
    [maximizing, [Infinity, 5, Infinity], [1, 0, 1]],
    [minimizing, [NaN, Infinity], [0, 1]],
    [minimizing, [NaN, NaN], [1, 1]],
    [maximizing, [MAX, MAX, MAX / 2], [2, 2, 1]],
    [maximizing, [MAX, -MAX], [3, 1]],
    [maximizing, [5e-324, 1e-323], [1, 2]],
  ])('follows its rule (%#)', (goal, fitnesses, weights) =>
    expectOdds(make(), goal, fitnesses, weights),
  );

  it('mates independently', () =>
    expectPairs(make(), [1, 1], uniformOver(['00', '01', '10', '11'])));
});

it.each([
  ['uniform', uniformSelection(), [1, 5, NaN], [1, 1, 1]],
  ['sequential', sequentialSelection(), [1, 5, NaN], [1, 1, 1]],
  ['truncation', truncationSelection(), [4, 1, NaN, 2], [0, 1, 0, 1]],
  ['fine-grained', fineGrainedTournament({ size: 1.5 }), [1, 2], [5, 3]],
  ['double', doubleTournament({ complexity: (genome: number) => genome }), [1, 1], [6, 4]],
  ['linear rank', linearRankSelection({ pressure: 1.5 }), [NaN, 1, 70], [1, 3, 2]],
  ['tied ranks', linearRankSelection({ pressure: 2 }), [5, 1, 5], [1, 4, 1]],
  ['exponential rank', exponentialRankSelection({ base: 0.5 }), [3, 1, 2], [1, 4, 2]],
  ['Boltzmann', boltzmannSelection({ temperature: 1 }), [1e6, 1e6 + Math.log(3)], [3, 1]],
  ['cold Boltzmann', boltzmannSelection({ temperature: 0 }), [1, 2, 1], [1, 0, 1]],
  ['cost-weighted', costWeightedSelection({ size: 2 }), [20, 12, 13, 10], [0, 1, 0, 3]],
  ['tied pool', costWeightedSelection({ size: 2 }), [7, 7, 7], [1, 1, 0]],
  ['min-max', rouletteWheel({ scaling: minMaxScaling() }), [10, 25, 30], [4, 1, 0]],
  ['shift', rouletteWheel({ scaling: shiftScaling() }), [10, 12], [3, 1]],
  ['sigma', rouletteWheel({ scaling: sigmaScaling() }), [100, 102], [3, 1]],
])('%s selection draws with the stated odds', (_, selection, fitnesses, weights) =>
  expectOdds(selection, minimizing, fitnesses, weights),
);

it('lexicase keeps specialists, and epsilon forgives near misses', () => {
  const errors = ({ fitness }) => fitness;
  const table = [
    [0, 9],
    [9, 0],
    [1, 1],
    [0, 9],
    [NaN, NaN],
  ];
  expectOdds(lexicaseSelection({ errors }), minimizing, table, [1, 2, 0, 1, 0]);
  expectOdds(lexicaseSelection({ errors, epsilon: 1 }), minimizing, table, [0, 0, 1, 0, 0]);
  expectOdds(
    lexicaseSelection({ errors, epsilon: 'automatic' }),
    minimizing,
    [[0], [1], [2], [3], [50]],
    [1, 1, 0, 0, 0],
  );
  expect(() => select(lexicaseSelection({ errors }), [[1], [1, 2]], 1)).toThrow('as many for each');
});

it('holds 30 tournaments of 5 and 20 of 6 for 50 parents at size 5.4', () => {
  let comparisons = 0;
  select(fineGrainedTournament({ size: 5.4 }), [1, 2], 50, {
    ...minimizing,
    compare: () => ++comparisons,
  });
  expect(comparisons).toBe(30 * 4 + 20 * 5);
});

it('keeps a fractional size when parents are drawn one at a time', () => {
  const context = { random: createRandom(1), goal: minimizing };
  const selection = fineGrainedTournament({ size: 1.5 });
  expectFrequencies(() => selection(withFitnesses([1, 2]), 1, context)[0].genome, {
    0: 5 / 8,
    1: 3 / 8,
  });
});

it('gives exact shares where it promises them', () => {
  expect(fitnessesOf(select(stochasticUniversalSampling(), [1, 3], 4, maximizing)).sort()).toEqual([
    1, 3, 3, 3,
  ]);
  expect(fitnessesOf(select(sequentialSelection({ shuffle: false }), [1, 2, 3], 5))).toEqual([
    1, 2, 3, 1, 2,
  ]);
  expect(fitnessesOf(select(sequentialSelection(), [1, 2, 3, 4], 4)).sort()).toEqual([1, 2, 3, 4]);
});

it('pairs mates by their rules', () => {
  const distance = (a: number, b: number) => Math.abs(a - b);
  expectPairs(dissimilarMateSelection({ distance, selection: uniformSelection() }), [1, 1], {
    '00': 1 / 8,
    '01': 3 / 8,
    '10': 3 / 8,
    '11': 1 / 8,
  });
  expectPairs(unequalMates(uniformSelection(), { attempts: 60 }), [1, 1, 2], {
    '02': 1 / 3,
    '12': 1 / 3,
    '20': 1 / 6,
    '21': 1 / 6,
  });
  expectPairs(eliteMateSelection(), [1, 2, 3], {
    '01': 9 / 16,
    '02': 3 / 16,
    '10': 3 / 16,
    '12': 1 / 16,
  });
});

it('refuses bad input by name', () => {
  expect(() => fineGrainedTournament({ size: 0.5 })).toThrow('fineGrainedTournament: size');
  expect(() => linearRankSelection({ pressure: 3 })).toThrow('linearRankSelection: pressure');
  expect(() => select(rouletteWheel({ scaling: (scores) => scores }), [1], 1)).toThrow(
    'each weight from scaling',
  );
  expect(() => select(rouletteWheel(), [{}], 1, feasibleFirst(minimizing) as never)).toThrow(
    'ranks by a single number',
  );
});
