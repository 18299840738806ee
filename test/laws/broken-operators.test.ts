import {
  bitFlipMutation,
  bitFlipNeighbourhood,
  bits,
  permutation,
  uniformCrossover,
  type Neighbourhood,
  type Population,
  type Representation,
} from 'allele';
import {
  checkCrossover,
  checkMutation,
  checkNeighbourhood,
  checkReplacement,
  checkSelection,
} from 'allele/testing';
import { describe, expect, it } from 'vitest';

type Genes = readonly number[];
type Case = readonly [fault: string, check: () => void, message: string | RegExp];

const representation = bits;
const ones = (genome: Genes) => genome.reduce((sum, bit) => sum + bit, 0);
const repeat = <T>(count: number, value: T) => Array.from({ length: count }, () => value);
const law = (text: string) => `the law "${text}`;
const frozen = /read only|not extensible/;
const catches = (cases: readonly Case[]) =>
  it.each(cases)('catches one that %s', (_, check, message) => expect(check).toThrow(message));

/** Typed arrays cannot be frozen, so only a comparison shows that one was edited. */
const bytes: Representation<Uint8Array> = {
  create: () => new Uint8Array(3),
  validate: () => undefined,
  crossover: (a, b) => [a, b],
  mutation: (genome) => genome,
};

describe('checkMutation', () => {
  let calls = 0;
  catches([
    [
      'edits its parent',
      () => checkMutation((genome) => (genome as number[]).reverse(), { representation }),
      frozen,
    ],
    [
      'edits a typed array',
      () => checkMutation((genome) => genome.fill(1), { representation: bytes }),
      law('inputs are untouched'),
    ],
    [
      'uses Math.random',
      () => checkMutation((genome) => genome.map(() => +(Math.random() < 0.5)), { representation }),
      law('the same seed'),
    ],
    [
      'keeps state of its own',
      () => checkMutation((genome) => repeat(genome.length, calls++ % 2), { representation }),
      law('the same seed'),
    ],
    [
      'leaves the space',
      () => checkMutation((genome) => genome.map((bit) => bit + 1), { representation }),
      law('a child is an array of'),
    ],
    [
      'fails on an empty genome',
      () =>
        checkMutation((genome, { random }) => genome.with(random.int(genome.length), 1), {
          representation,
        }),
      'at size 0',
    ],
    [
      'fails on one gene',
      () =>
        checkMutation((genome) => (genome.length ? genome.with(1, 0) : genome), { representation }),
      'at size 1',
    ],
    [
      'breaks its invariant',
      () =>
        checkMutation(bitFlipMutation(), {
          representation,
          invariant: (child, [parent]) => ones(child) === ones(parent),
        }),
      law('invariant'),
    ],
    [
      'fails an assertion in its invariant',
      () =>
        checkMutation(bitFlipMutation(), {
          representation,
          invariant: (child, [parent]) => expect(child).toEqual(parent),
        }),
      'to deeply equal',
    ],
  ]);
});

describe('checkCrossover', () => {
  const orders = (size: number) => permutation(size) as unknown as Representation<Genes>;
  const long = { representation: bits(40) };
  catches([
    [
      'edits the second parent',
      () => checkCrossover((a, b) => [a, (b as number[]).fill(0)], { representation }),
      frozen,
    ],
    [
      'uses Math.random',
      () => checkCrossover((a, b) => [Math.random() < 0.5 ? a : b], long),
      law('the same seed'),
    ],
    [
      'returns nothing',
      () => checkCrossover(() => undefined as never, { representation }),
      law('the output is an array'),
    ],
    [
      'returns a bare child',
      () => checkCrossover((a) => a as never, { representation }),
      law('a child is'),
    ],
    [
      'spoils only its second child',
      () => checkCrossover((a, b) => [a, b.slice(1)], { representation }),
      law('a child is'),
    ],
    [
      'repeats elements of a permutation',
      () => checkCrossover(uniformCrossover(), { representation: orders }),
      'foreign or repeated',
    ],
    [
      'needs parents that differ',
      () =>
        checkCrossover(
          (a, b, { random }) => [
            a.with(random.pick([...a.keys()].filter((i) => a[i] !== b[i])), 1),
          ],
          long,
        ),
      'random.pick',
    ],
    [
      'breaks its invariant',
      () =>
        checkCrossover((a) => [a], { representation, invariant: (child, [, b]) => child === b }),
      law('invariant'),
    ],
  ]);
});

describe('checkSelection', () => {
  const fittest = (population: Population<Genes>) =>
    population.filter(({ fitness }) => fitness === Math.max(...population.map((m) => m.fitness)));
  catches([
    [
      'sorts the population in place',
      () =>
        checkSelection((population, count) =>
          repeat(count, (population as unknown[] as Population<Genes>[0][]).sort(() => -1)[0]),
        ),
      frozen,
    ],
    [
      'uses Math.random',
      () =>
        checkSelection((population, count) =>
          repeat(count, population[Math.floor(Math.random() * population.length)]),
        ),
      law('the same seed'),
    ],
    [
      'cannot choose more than there are',
      () => checkSelection((population, count) => population.slice(0, count)),
      law('the output has'),
    ],
    [
      'invents members',
      () => checkSelection((population, count) => repeat(count, { ...population[0], fitness: 0 })),
      law('each member of the output'),
    ],
    [
      'chokes on NaN',
      () =>
        checkSelection((population, count) => repeat(count, fittest(population)[0]), { runs: 200 }),
      law('each member of the output'),
    ],
    [
      'ignores the direction',
      () =>
        checkSelection(
          (population, count) => repeat(count, fittest(population)[0] ?? population[0]),
          {
            invariant: ([chosen], { population, goal }) =>
              !chosen ||
              population.some((m) => Number.isNaN(m.fitness)) ||
              population.every((m) => goal.compare(chosen.fitness, m.fitness) <= 0),
          },
        ),
      law('invariant'),
    ],
  ]);
});

describe('checkReplacement', () => {
  catches([
    [
      'edits the offspring',
      () =>
        checkReplacement((parents, offspring) =>
          (offspring as unknown[]).push(parents[0]) ? parents : offspring,
        ),
      frozen,
    ],
    [
      'uses Math.random',
      () => checkReplacement((parents) => parents.toSorted(() => Math.random() - 0.5)),
      law('the same seed'),
    ],
    [
      'changes the size',
      () => checkReplacement((_, offspring) => offspring),
      law('the output has'),
    ],
    [
      'invents members',
      () => checkReplacement((parents) => parents.map((member) => ({ ...member, fitness: 0 }))),
      law('each member of the output'),
    ],
    [
      'loses the best',
      () =>
        checkReplacement((_, offspring) => offspring, {
          offspring: 'equal',
          invariant: (chosen, { population, goal }) =>
            population.every((old) =>
              chosen.some((m) => goal.compare(m.fitness, old.fitness) <= 0),
            ),
        }),
      law('invariant'),
    ],
  ]);
});

describe('checkNeighbourhood', () => {
  const options = { representation: bits(6), fitness: ones };
  const oneMove =
    (neighbour: (genome: Genes) => Genes | undefined, delta?: () => number): Neighbourhood<Genes> =>
    (genome) => ({ size: 1, neighbour: () => neighbour(genome), delta });
  const stale: Neighbourhood<Genes> = (start) => {
    const genes = [...start];
    return {
      size: genes.length,
      delta: (i) => 1 - 2 * start[i],
      apply: (i) => (genes[i] ^= 1),
      genome: () => [...genes],
    };
  };
  catches([
    [
      'gives no number as a delta',
      () =>
        checkNeighbourhood(
          oneMove(
            (genome) => genome,
            () => undefined as never,
          ),
          options,
        ),
      law('a delta is a number'),
    ],
    [
      'gives a delta for a barred move',
      () =>
        checkNeighbourhood(
          oneMove(
            () => undefined,
            () => 0,
          ),
          options,
        ),
      law('the delta of a barred move'),
    ],
    [
      'edits a typed array',
      () =>
        checkNeighbourhood((genome) => ({ size: 1, neighbour: () => genome.fill(1) }), {
          representation: bytes,
        }),
      law('a genome is never edited'),
    ],
    [
      'leaves the space',
      () =>
        checkNeighbourhood(
          oneMove((genome) => genome.slice(1)),
          options,
        ),
      law('a neighbour is'),
    ],
    [
      'has the sign of its delta wrong',
      () =>
        checkNeighbourhood(
          bitFlipNeighbourhood({ delta: (genome, i) => 2 * genome[i] - 1 }),
          options,
        ),
      law('a delta equals full evaluation'),
    ],
    [
      'lets its tables go stale',
      () => checkNeighbourhood(stale, options),
      law('a delta equals full evaluation'),
    ],
    [
      'breaks its invariant',
      () =>
        checkNeighbourhood(bitFlipNeighbourhood(), {
          ...options,
          invariant: (next, genome) => ones(next) > ones(genome),
        }),
      law('invariant'),
    ],
  ]);
});
