import {
  ageLimit,
  bits,
  createMemory,
  createRandom,
  elitist,
  evolve,
  familyReplacement,
} from 'allele';
import { generational, maximizing, muCommaLambda, muPlusLambda, sequentialSelection } from 'allele';
import { pareto, sortByFitness, steadyStateReplacement, withoutDuplicates } from 'allele';
import { checkReplacement } from 'allele/testing';
import { describe, expect, it } from 'vitest';
import { fitnessesOf, keepsBest, noPlaceWorsens, ones, withFitnesses } from '../support/population';

const context = () => ({ goal: maximizing, random: createRandom(1), memory: createMemory() });
const replace = (replacement, parents, offspring) =>
  fitnessesOf(replacement(withFitnesses(parents), withFitnesses(offspring), context()));
const ranks = (members, goal) =>
  fitnessesOf(sortByFitness(members, goal)).map((fitness: number) => fitness + 0);
const entrants = (chosen, offspring) =>
  chosen.filter((member) => offspring.includes(member)).length;

describe('elitist', () => {
  it('keeps the best parent, and as many offspring as fit', () => {
    checkReplacement(elitist(), {
      invariant: (chosen, { population, offspring, goal }) =>
        goal.compare(ranks(chosen, goal)[0], ranks(population, goal)[0]) <= 0 &&
        entrants(chosen, offspring) === Math.min(offspring.length, population.length - 1),
    });
    expect(replace(elitist(), [9, 1], [2, 3])).toEqual([9, 3]);
    expect(replace(elitist({ count: 2 }), [9, 1, 8], [2, 3, 4])).toEqual([9, 8, 4]);
  });

  it.each([1, 2, 3, 7])('never loses the best of %i members, nor changes their number', (size) => {
    let record = -Infinity;
    evolve({
      representation: bits(30),
      maximize: ones,
      populationSize: size,
      onGeneration({ population }) {
        expect(population).toHaveLength(size);
        expect(Math.max(...fitnessesOf(population))).toBeGreaterThanOrEqual(record);
        record = Math.max(...fitnessesOf(population));
      },
      stop: { generations: 20 },
      seed: 1,
    });
  });
});

it('generational keeps parents only where offspring are too few', () => {
  checkReplacement(generational(), {
    invariant: (chosen, { offspring }) =>
      entrants(chosen, offspring) === Math.min(offspring.length, chosen.length),
  });
  expect(replace(generational(), [9, 1], [2, 3])).toEqual([2, 3]);
  expect(replace(generational(), [1, 9], [2])).toEqual([9, 2]);
});

it('muPlusLambda keeps the best of all, and a child on a tie', () => {
  checkReplacement(muPlusLambda(), {
    invariant: (chosen, { population, offspring, goal }) =>
      expect(ranks(chosen, goal)).toEqual(
        ranks([...population, ...offspring], goal).slice(0, chosen.length),
      ),
  });
  const offspring = withFitnesses([5]);
  expect(muPlusLambda()(withFitnesses([5]), offspring, context())[0]).toBe(offspring[0]);
});

it('muCommaLambda keeps the best offspring', () => {
  checkReplacement(muCommaLambda(), {
    offspring: 'atLeast',
    invariant(chosen, { offspring, goal }) {
      expect(entrants(chosen, offspring)).toBe(chosen.length);
      expect(ranks(chosen, goal)).toEqual(ranks(offspring, goal).slice(0, chosen.length));
    },
  });
});

it.each(['worst', 'oldest', 'random'] as const)(
  'steadyStateReplacement removes the %s',
  (remove) => {
    checkReplacement(steadyStateReplacement({ remove }), {
      invariant: (chosen, { offspring }) =>
        new Set(chosen).size === chosen.length &&
        entrants(chosen, offspring) === Math.min(offspring.length, chosen.length),
    });
    const expected = { worst: [9, 5, 2], oldest: [1, 5, 2], random: expect.arrayContaining([2]) };
    expect(replace(steadyStateReplacement({ remove }), [9, 1, 5], [2])).toEqual(expected[remove]);
  },
);

describe('familyReplacement', () => {
  it.each(['parent', 'random'] as const)('worsens no place against a %s rival', (rival) => {
    checkReplacement(familyReplacement({ rival }), { invariant: noPlaceWorsens });
    expect(replace(familyReplacement(), [9, 1], [7, 3])).toEqual([9, 3]);
  });

  it('is told by the engine whose child each is', () => {
    const { population } = evolve({
      representation: bits(4),
      initial: [
        [0, 0, 0, 0],
        [0, 1, 0, 0],
        [1, 0, 0, 0],
        [1, 1, 0, 0],
      ],
      populationSize: 4,
      maximize: ones,
      selection: (members, count, given) => sequentialSelection()(members, count, given).reverse(),
      crossoverRate: 0,
      mutation: (genome) => genome.with(3, 1),
      mutationRate: 1,
      replacement: familyReplacement(),
      stop: { generations: 1 },
      seed: 1,
    });
    expect(population.map(({ genome }) => genome.join(''))).toEqual([
      '0001',
      '0101',
      '1001',
      '1101',
    ]);
  });
});

describe('ageLimit', () => {
  it('keeps the best while it is young', () => {
    checkReplacement(ageLimit({ generations: 2 }), { invariant: keepsBest });
  });

  it('retires a member after its generations', () => {
    const [replacement, shared] = [ageLimit({ generations: 3 }), context()];
    let population = [{ genome: 'old', fitness: 9 }];
    const holders = ['a', 'b', 'c'].map((genome) => {
      population = replacement(population, [{ genome, fitness: 1 }], shared);
      return population[0].genome;
    });
    expect(holders).toEqual(['old', 'old', 'c']);
  });

  it('ranks by fronts with several objectives', () => {
    const offspring = withFitnesses([
      [2, 2],
      [0, 9],
      [1, 1],
    ]);
    const given = { goal: pareto(['minimize', 'minimize']), memory: createMemory() };
    const chosen = ageLimit({ generations: 1 })(
      withFitnesses([
        [0, 0],
        [0, 0],
      ]),
      offspring,
      given as never,
    );
    expect(fitnessesOf(chosen)).toEqual([
      [0, 9],
      [1, 1],
    ]);
  });
});

describe('withoutDuplicates', () => {
  const kinds = (members) => new Set(members.map(({ genome }) => genome.join())).size;

  it('keeps as many different genomes as there are', () => {
    checkReplacement(withoutDuplicates(muPlusLambda()), {
      invariant: (chosen, given) =>
        keepsBest(chosen, given) &&
        kinds(chosen) === Math.min(chosen.length, kinds([...given.population, ...given.offspring])),
    });
  });

  it('keeps ten members of two bits', () => {
    const { population } = evolve({
      representation: bits(2),
      maximize: ones,
      populationSize: 10,
      replacement: withoutDuplicates(elitist()),
      stop: { generations: 10 },
      seed: 1,
    });
    expect([population.length, kinds(population)]).toEqual([10, 4]);
  });

  it('caps equal fitnesses, and takes a key', () => {
    const members = [5, 5, 5, 4, 3, 2].map((fitness, genome) => ({ genome, fitness }));
    const keep = (options) =>
      fitnessesOf(
        withoutDuplicates<number>(generational(), options)(
          members.slice(3),
          members.slice(0, 3),
          context(),
        ),
      );
    expect(keep({ maxEqualFitness: 2 })).toEqual([5, 5, 4]);
    expect(keep({ key: (genome) => genome >> 1 })).toEqual([5, 3, 5]);
  });
});

it.each([
  [() => elitist({ count: 1.5 }), 'elitist: count'],
  [() => replace(elitist({ count: 3 }), [1, 2], [3, 4]), 'at most the population size, 2, got 3'],
  [() => replace(generational(), [], [1]), 'generational: the population'],
  [() => replace(muCommaLambda(), [1, 2], [3]), 'muCommaLambda: the number of offspring'],
  [() => steadyStateReplacement({ remove: 'best' as never }), 'steadyStateReplacement: remove'],
  [() => familyReplacement({ rival: 'aunt' as never }), 'familyReplacement: rival'],
  [() => ageLimit({ generations: 0 }), 'ageLimit: generations'],
  [
    () => withoutDuplicates(elitist(), { maxEqualFitness: 0 }),
    'withoutDuplicates: maxEqualFitness',
  ],
])('refuses bad use %#', (use, message) => expect(use).toThrow(message));
