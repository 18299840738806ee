import {
  bitFlipMutation,
  bits,
  evolve,
  inversionMutation,
  orderCrossover,
  permutation,
  twoPointCrossover,
} from 'allele';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { fitnessesOf, ones } from '../support/population';

const small = { representation: bits(40), maximize: ones, populationSize: 10, seed: 1 };
const outcome = ({ best, population, evaluations }) => ({ best, population, evaluations });

afterEach(() => vi.restoreAllMocks());

describe('evolve', () => {
  it('needs only a representation and an objective', () => {
    const result = evolve({ representation: bits(12), maximize: ones });
    expect(result).toMatchObject({
      best: { fitness: 12 },
      generations: 200,
      stopReason: 'generations',
    });
    expect(result.front).toEqual([result.best]);
  });

  it('orders the given objects themselves', () => {
    const items = [3, 0, 4, 1, 2].map((rank) => ({ rank }));
    const { best } = evolve({
      representation: permutation(items),
      minimize: (order) => order.filter((item, i) => item.rank !== i).length,
      stop: { target: 0 },
      seed: 1,
    });
    expect(best.genome.map((item) => items.indexOf(item))).toEqual([1, 3, 4, 0, 2]);
  });

  it('repeats from the seed that it drew, without Math.random', () => {
    vi.spyOn(Math, 'random').mockImplementation(() => expect.unreachable());
    const first = evolve({ ...small, seed: undefined, stop: { generations: 5 } });
    expect(outcome(evolve({ ...small, seed: first.seed, stop: { generations: 5 } }))).toEqual(
      outcome(first),
    );
  });

  it('keeps any size, never loses the best, and never holds a stale fitness', () => {
    const rate = fc.constantFrom(0, 0.5, 1);
    fc.assert(
      fc.property(
        fc.integer({ min: 2, max: 7 }),
        rate,
        rate,
        fc.nat(),
        (populationSize, crossoverRate, mutationRate, seed) => {
          evolve({
            ...small,
            ...{ populationSize, crossoverRate, mutationRate, seed },
            stop: { generations: 4 },
            onGeneration({ population, best, statistics }) {
              expect(population).toHaveLength(populationSize);
              expect(statistics.best).toBe(best.fitness);
              expect(fitnessesOf(population)).toEqual(population.map(({ genome }) => ones(genome)));
            },
          });
        },
      ),
    );
  });

  it('scores survivors again when asked', () => {
    let clock = 0;
    const noisy = { ...small, maximize: () => -clock++, stop: { generations: 3 } };
    expect(fitnessesOf(evolve(noisy).population)).toContain(-0);
    clock = 0;
    expect(Math.max(...fitnessesOf(evolve({ ...noisy, reevaluate: true }).population))).toBe(-50);
  });

  it('ranks failed evaluations last', () => {
    const { best } = evolve({
      ...small,
      maximize: (g) => (g[0] ? NaN : ones(g)),
      stop: { generations: 20 },
    });
    expect(best.genome[0]).toBe(0);
  });

  it('starts from supplied genomes, and keeps the best of a surplus', () => {
    const base = { representation: bits(2), maximize: ones, stop: { generations: 0 } };
    const initial = [
      [0, 0],
      [1, 1],
      [0, 1],
    ];
    expect(
      evolve({ ...base, initial, populationSize: 5 })
        .population.slice(0, 3)
        .map((m) => m.genome),
    ).toEqual(initial);
    expect(fitnessesOf(evolve({ ...base, initial, populationSize: 2 }).population)).toEqual([2, 1]);
  });
});

it.each([
  [bits(30), twoPointCrossover(), bitFlipMutation()],
  [permutation(30), orderCrossover(), inversionMutation()],
])(
  'gives the same run whether or not it mutates new children in place (%#)',
  (representation, crossover, mutation) => {
    const options = {
      ...small,
      representation,
      crossover,
      maximize: (genome) => ones(Object.freeze(genome).slice(0, 10)),
      stop: { generations: 8 },
    };
    const wrapped = (genome, context) => mutation(Object.freeze(genome), context);
    expect(outcome(evolve({ ...options, mutation }))).toEqual(
      outcome(evolve({ ...options, mutation: wrapped })),
    );
  },
);

describe('plugging in', () => {
  it('takes a rate that falls with the generation', () => {
    const mutated = [];
    evolve({
      ...small,
      mutationRate: ({ generation }) => (generation < 2 ? 1 : 0),
      mutation: (genome, { generation }) => (mutated.push(generation), genome),
      stop: { generations: 4 },
    });
    expect(mutated).toEqual([...Array(10).fill(0), ...Array(10).fill(1)]);
  });

  it('takes a crossover of three parents with one child', () => {
    const { best, evaluations } = evolve({
      ...small,
      crossoverRate: 1,
      crossover: (a, b, { mate }) => [mate().map((bit, i) => Math.max(a[i], b[i], bit))],
      stop: { generations: 6 },
    });
    expect([best.fitness, evaluations]).toEqual([40, 70]);
  });

  it('copies the parents when a crossover has no child', () => {
    expect(
      evolve({ ...small, crossover: () => [], stop: { generations: 2 } }).population,
    ).toHaveLength(10);
  });

  it('tells an operator whether its child beat the parents', () => {
    const heard = [];
    evolve({
      ...small,
      crossover: twoPointCrossover(),
      mutation(genome, { feedback, random }) {
        const bit = random.int(2);
        feedback((improved) => heard.push([bit, improved]));
        return genome.map(() => bit);
      },
      stop: { generations: 1 },
    });
    expect(heard).toHaveLength(10);
    expect(heard.filter(([bit, improved]) => improved !== (bit === 1))).toEqual([]);
  });
});

it.each([
  [{ populationSize: 0 }, 'evolve: populationSize must be a whole number of at least 1, got 0'],
  [{ mutationRate: 1.5 }, 'evolve: mutationRate must be a finite number from 0 to 1, got 1.5'],
  [
    { crossoverRate: () => NaN },
    'evolve: crossoverRate must be a finite number from 0 to 1, got NaN',
  ],
  [{ population: 5 }, /evolve: each option must be one of .*populationSize.*got "population"/],
  [{ stop: { generation: 5 } }, /evolve: stop: each option .* got "generation"/],
  [{ stop: { target: NaN } }, 'evolve: stop.target must be a number, got NaN'],
  [{ seed: NaN }, 'evolve: seed must be a finite number or a string, got NaN'],
  [{ minimize: ones }, 'exactly one of minimize, maximize and fitness'],
  [{ maximize: undefined }, 'exactly one of minimize, maximize and fitness'],
  [{ maximize: undefined, fitness: ones }, 'evolve: goal must be given with fitness'],
  [{ representation: bits }, 'evolve: representation must be a representation'],
  [{ initial: [[2]] }, 'evolve: initial[0] must be an array of 40 bits, each 0 or 1, got [2]'],
  [{ maximize: () => undefined }, 'evolve: the fitness must be a number, got undefined'],
  [{ maximize: () => '3' }, 'evolve: the fitness must be a number, got "3"'],
  [{ maximize: async () => 3 }, 'Use evolveAsync'],
  [
    { mutation: () => undefined },
    'evolve: each child of mutation must be an array of 40 bits, each 0 or 1, got undefined',
  ],
  [{ mutation: twoPointCrossover }, 'got a function'],
  [
    { crossover: twoPointCrossover },
    'evolve: the result of crossover must be an array of children',
  ],
  [{ crossover: (a) => a }, 'evolve: each child of crossover must be an array of 40 bits'],
  [{ selection: () => [] }, 'evolve: the result of selection must be an array of individuals'],
  [{ replacement: () => [] }, 'evolve: the result of replacement must be an array of individuals'],
])('refuses %o', (options, message) => {
  expect(() => evolve({ ...small, ...options })).toThrow(message);
});
