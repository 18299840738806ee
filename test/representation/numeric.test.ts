import {
  bits,
  choice,
  createRandom,
  evolve,
  gaussianMutation,
  integer,
  integers,
  oneOf,
  permutation,
  real,
  reals,
  withMutationRate,
  withStepSizes,
  type Representation,
} from 'allele';
import { checkCrossover, checkMutation } from 'allele/testing';
import { describe, expect, it } from 'vitest';
import { expectFrequencies, uniformOver } from '../support/frequency';
import { numericSpaces } from '../support/numeric';

const random = createRandom(1);

/** Checks the default operators, given nothing but `random`. */
function checkDefaults<G>(representation: Representation<G>) {
  const laws = { representation, runs: 4 };
  checkCrossover((a, b, { random }) => representation.crossover(a, b, { random }), laws);
  checkMutation((genome, { random }) => representation.mutation(genome, { random }), laws);
}

it.each([0, 1, 2, 7])('default operators obey the laws at length %d', (length) => {
  for (const space of [bits, ...numericSpaces]) checkDefaults(space(length));
  checkDefaults(choice({ length, items: ['a', NaN, null, {}] }));
  checkDefaults(withMutationRate(bits(length)));
  checkDefaults(withStepSizes(reals({ length, min: 1, max: 9, scale: 'log' })));
});

it('default operators of single genes obey the laws', () => {
  checkDefaults(real({ min: 1e-6, max: 1, scale: 'log' }));
  checkDefaults(integer({ min: -2, max: 2 }));
  checkDefaults(oneOf(['a', [1, 2], null]));
  checkDefaults(oneOf(['only']));
});

describe('numbers', () => {
  it('are drawn uniformly on their scale, ends included', () => {
    const coins = bits(2);
    expectFrequencies(() => coins.create({ random }), uniformOver(['0,0', '0,1', '1,0', '1,1']));
    const whole = integer({ min: -1, max: 1 });
    expectFrequencies(() => whole.create({ random }), uniformOver([-1, 0, 1]));
    const rate = real({ min: 1e-3, max: 1, scale: 'log' });
    expectFrequencies(
      () => Math.floor(Math.log10(rate.create({ random }))),
      uniformOver([-3, -2, -1]),
    );
    const size = integer({ min: 1, max: 999, scale: 'log' });
    expectFrequencies(() => `${size.create({ random })}`.length, uniformOver([1, 2, 3]));
  });

  it('are validated gene by gene', () => {
    const { validate } = integers({ min: 0, max: [1, 5] });
    expect(validate([1, 5])).toBeUndefined();
    expect(validate([1, 2.5])).toContain('gene 1, 2.5, is not a whole number from 0 to 5');
    for (const bad of [[2, 0], [0], [0, '1'], [0, NaN], new Array(2), null]) {
      expect(validate(bad)).toBeDefined();
      expect(bits(2).validate(bad)).toBeDefined();
      expect(reals({ length: 2, min: 0, max: 1 }).validate(bad)).toBeDefined();
    }
  });

  it('refuse bad ranges by name', () => {
    expect(() => reals({ length: 2, min: 1, max: 0 })).toThrow('reals: min must be at most max');
    expect(() => reals({ min: 0, max: 1 })).toThrow('reals: length');
    expect(() => reals({ length: 3, min: [0, 0], max: 1 })).toThrow(
      'reals: min must be a number, or 3',
    );
    expect(() => reals({ length: 1, min: 0, max: Infinity })).toThrow('reals: max');
    expect(() => reals({ length: 1, min: -1e308, max: 1e308 })).toThrow('reals: max - min');
    expect(() => real({ min: 0, max: 1, scale: 'log' })).toThrow('real: min must be above 0');
    expect(() => integer({ min: 0.5, max: 2 })).toThrow('integer: min must be a whole number');
  });

  it.each([reals, integers])('are searched across magnitudes on a log scale %#', (make) => {
    const { best } = evolve({
      representation: make({ length: 3, min: 1, max: 1e12, scale: 'log' }),
      minimize: (genes) => Math.hypot(...genes.map((gene, i) => Math.log10(gene) - 1 - 4 * i)),
      stop: { target: 0.05, generations: 80 },
      seed: 1,
    });
    expect(best.fitness).toBeLessThanOrEqual(0.05);
  });

  it('stay whole and in range under a real mutation in an engine', () => {
    const representation = integers({ length: 4, min: 0, max: 9 });
    const seen = new Set<number>();
    const maximize = (genes: readonly number[]) =>
      genes.filter((gene) => seen.add(gene) && gene > 8).length;
    evolve({
      representation,
      maximize,
      mutation: gaussianMutation(),
      stop: { generations: 10 },
      seed: 1,
    });
    expect([...seen].sort()).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
  });
});

describe('choices', () => {
  it('list their items once, and know them by identity', () => {
    const big = { size: 9 };
    const { items, validate } = choice([
      ['a', big],
      [big, 1],
    ]);
    expect(items).toEqual(['a', big, 1]);
    expect(validate([big, big])).toBeUndefined();
    expect(validate(['a', { size: 9 }])).toContain('gene 1');
    expect(oneOf([big]).items?.[0]).toBe(big);
  });

  it('mutate to each other item equally', () => {
    const { mutation } = oneOf(['a', 'b', 'c']);
    expectFrequencies(() => mutation('b', { random }), { a: 0.25, b: 0.5, c: 0.25 });
  });

  it('refuse empty sets and repeats', () => {
    expect(() => choice([['a'], []])).toThrow('choice: set 1 must be a non-empty array');
    expect(() => choice(['a', 'b'] as never)).toThrow('choice: set 0');
    expect(() => oneOf(['a', 'a'])).toThrow('oneOf: items must be free of repeats');
  });
});

describe('self-adaptive genomes', () => {
  it('inherit the rate of either parent, and the geometric mean of step sizes', () => {
    const { crossover } = withMutationRate(bits(1));
    const child = () =>
      crossover({ values: [0], rate: 0.1 }, { values: [1], rate: 0.2 }, { random })[0];
    expectFrequencies(() => child().rate, uniformOver([0.1, 0.2]), 600);
    const [a, b] = [1, 16].map((sigma) => ({ values: [0], sigmas: [sigma] }));
    expect(withStepSizes(bits(1)).crossover(a, b, { random })[0].sigmas).toEqual([4]);
  });

  it('shrink their steps as they converge', () => {
    const { best } = evolve({
      representation: withStepSizes(reals({ length: 3, min: -5, max: 5 })),
      minimize: ({ values }) => Math.hypot(...values),
      populationSize: 40,
      stop: { generations: 150 },
      seed: 1,
    });
    expect(best.fitness).toBeLessThan(1e-5);
    expect(Math.max(...best.genome.sigmas)).toBeLessThan(1e-3);
  });

  it('refuse bad parts', () => {
    expect(() => withStepSizes(permutation(3) as never)).toThrow(
      'needs a representation with bounds',
    );
    expect(withMutationRate(bits(1)).validate({ values: [0], rate: 2 })).toContain(
      'rate is a number',
    );
    expect(withStepSizes(bits(1)).validate({ values: [0], sigmas: [] })).toContain(
      'sigmas is an array',
    );
  });
});
