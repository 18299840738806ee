import {
  adaptiveCrossover,
  adaptiveMutation,
  asPermutation,
  bitFlipMutation,
  bits,
  chain,
  createMemory,
  createRandom,
  evolve,
  gaussianMutation,
  inversionMutation,
  mixedCrossover,
  mixedMutation,
  occasionalCrossover,
  occasionalMutation,
  onePointCrossover,
  permutation,
  reals,
  repairedCrossover,
  repairedMutation,
  repeatedMutation,
  threeParentCrossover,
  uniformCrossover,
  unlockedCrossover,
  unlockedMutation,
  type Mutation,
  type RandomContext,
} from 'allele';
import { checkCrossover, checkMutation } from 'allele/testing';
import { describe, expect, it } from 'vitest';
import { expectFrequencies } from '../support/frequency';

const random = createRandom(1);
const add = (step: number) => (x: number) => x + step;
const ones = (genome: readonly number[]) => genome.reduce((sum, bit) => sum + bit, 0);

it('keeps the laws', () => {
  const options = { representation: bits, runs: 15 };
  const mutations = [bitFlipMutation(), inversionMutation()];
  const crossovers = [onePointCrossover(), uniformCrossover()];
  checkMutation(chain(bitFlipMutation(), inversionMutation()), options);
  checkMutation(mixedMutation(mutations), options);
  checkMutation(adaptiveMutation(mutations), options);
  checkMutation(occasionalMutation(bitFlipMutation(), { probability: 0.5 }), options);
  checkMutation(repeatedMutation(bitFlipMutation(), { count: 3 }), options);
  checkCrossover(mixedCrossover(crossovers), options);
  checkCrossover(adaptiveCrossover(crossovers), options);
  checkCrossover(occasionalCrossover(uniformCrossover(), { probability: 0.5 }), options);
});

it('chains in order, and repeats as often as asked', () => {
  expect(chain(add(1), (x) => x * 10)(1, { random })).toBe(20);
  expect(chain<number>()(1, { random })).toBe(1);
  expect(repeatedMutation(add(2), { count: 3 })(0, { random })).toBe(6);
  expect(repeatedMutation(add(2), { count: () => 0 })(0, { random })).toBe(0);
});

it('chooses in proportion to the weights, fixed or computed', () => {
  const parts = [add(0), add(1), add(2)];
  const fixed = mixedMutation(parts, { weights: [3, 0, 1] });
  expectFrequencies(() => fixed(0, { random }), { 0: 0.75, 2: 0.25 });
  const scheduled: Mutation<number, RandomContext & { generation: number }> = mixedMutation(parts, {
    weights: ({ generation }) => [1, generation, 0],
  });
  expectFrequencies(() => scheduled(0, { random, generation: 4 }), { 0: 0.2, 1: 0.8 });
});

it('applies an operator with its probability', () => {
  const mutate = occasionalMutation(add(1), { probability: 0.3 });
  expectFrequencies(() => mutate(0, { random }), { 0: 0.7, 1: 0.3 });
  const cross = occasionalCrossover((a: number, b) => [a + b], { probability: () => 0.6 });
  expectFrequencies(() => cross(1, 2, { random }), { 3: 0.6, '1,2': 0.4 });
});

it('repairs what an operator breaks', () => {
  const items = [0, 1, 2, 3, 4];
  const repair = (child: readonly number[]) => asPermutation([...new Set([...child, ...items])]);
  const options = { representation: permutation(items) };
  checkCrossover(repairedCrossover(uniformCrossover(), repair), options);
  checkMutation(
    repairedMutation((order) => order.slice(2), repair),
    options,
  );
});

describe('unlocked genes', () => {
  const locked = [0, 2];
  const representation = reals({ min: [0, 10, 20, 30], max: [1, 11, 21, 31] });

  it('alone change, within their own bounds', () => {
    checkMutation(unlockedMutation(gaussianMutation({ rate: 1 }), { locked }), {
      representation,
      invariant: (child, [parent]) => locked.every((i) => child[i] === parent[i]),
    });
    const reverse = (genes: readonly string[]) => genes.toReversed() as readonly string[];
    expect(unlockedMutation(reverse, { locked: [0] })([...'abcd'], { random })).toEqual([
      ...'adcb',
    ]);
  });

  it('are all that a crossover sees of further parents', () => {
    checkCrossover(unlockedCrossover(threeParentCrossover(), { locked }), {
      representation,
      invariant: (child, parents) => parents.some((p) => locked.every((i) => child[i] === p[i])),
    });
  });
});

describe('adaptive choice', () => {
  it('matches the probabilities to the success rates', () => {
    const mutate = adaptiveMutation([add(0), add(1)]);
    const memory = createMemory({ adaptiveMutation: [0.3, 0.1] });
    const context = { random, memory, feedback: () => undefined };
    expectFrequencies(() => mutate(0, context), { 0: 0.7, 1: 0.3 });
  });

  it('learns in an engine, and resumes as the unbroken run', () => {
    const options = {
      representation: bits(100),
      maximize: ones,
      populationSize: 30,
      mutation: adaptiveMutation([(genome) => genome.map(() => 0), bitFlipMutation()]),
      seed: 1,
    } satisfies Parameters<typeof evolve<readonly number[]>>[0];
    const whole = evolve({ ...options, stop: { generations: 12 } });
    const [harmful, useful] = whole.checkpoint.memory.adaptiveMutation as number[];
    expect(useful).toBeGreaterThan(3 * harmful);
    const resume = structuredClone(evolve({ ...options, stop: { generations: 6 } }).checkpoint);
    const resumed = evolve({ ...options, stop: { generations: 12 }, resume });
    expect(resumed.population).toEqual(whole.population);
  });
});

it.each([
  [() => chain(add(1), undefined as never), 'chain: mutation 1 must be a function'],
  [() => mixedMutation([]), 'a non-empty array'],
  [() => mixedMutation([add(1)], { weights: [1, 2] }), 'one for each operator'],
  [() => mixedMutation([add(1)], { weights: [-1] }), 'each weight'],
  [() => mixedMutation([add(1)], { weights: () => [0] })(0, { random }), 'sum of the weights'],
  [() => occasionalMutation(add(1), { probability: 2 }), 'probability must be'],
  [() => repeatedMutation(add(1), { count: () => 1.5 })(0, { random }), 'count must be'],
  [() => adaptiveMutation([add(1)])(0, { random } as never), 'context.feedback'],
  [() => unlockedMutation(bitFlipMutation(), { locked: [2] })([0, 1], { random }), 'below 2'],
])('refuses bad input %#', (call, message) => expect(call).toThrow(message));
