import {
  binomialCrossover,
  bits,
  createRandom,
  cutAndSpliceCrossover,
  exponentialCrossover,
  halfUniformCrossover,
  kPointCrossover,
  onePointCrossover,
  reals,
  threeParentCrossover,
  twoPointCrossover,
  uniformCrossover,
  votingCrossover,
  type Representation,
  type SequenceCrossover,
} from 'allele';
import { checkCrossover } from 'allele/testing';
import { describe, expect, it } from 'vitest';
import { spliceTails } from '../../src/crossover/sequence/cut-and-splice-crossover';
import { exchangeRun } from '../../src/crossover/sequence/exponential-crossover';
import { exchangeAtCuts } from '../../src/crossover/sequence/k-point-crossover';
import { exchangeSegment } from '../../src/crossover/sequence/two-point-crossover';
import { expectFrequencies, uniformOver } from '../support/frequency';
import { ones } from '../support/population';

const random = createRandom(1);
const words = (children: readonly (readonly unknown[])[]) =>
  children.map((child) => child.join(''));
const filled = (length: number, bit: number) => new Array<number>(length).fill(bit);
/** Draws the pattern of genes that the first child takes from the second parent. */
const maskOf = (cross: SequenceCrossover, length: number) => () =>
  cross(filled(length, 0), filled(length, 1), { random })[0].join('');

describe('crossovers that exchange genes', () => {
  it('obey the laws', () => {
    const laws = {
      representation: (length: number) => reals({ length, min: 0, max: 1 }),
      invariant: (child: readonly number[], [a, b]: readonly (readonly number[])[]) =>
        child.every((gene, i) => gene === a[i] || gene === b[i]),
    };
    checkCrossover(onePointCrossover(), laws);
    checkCrossover(twoPointCrossover(), laws);
    checkCrossover(kPointCrossover({ count: 3 }), laws);
    checkCrossover(uniformCrossover(), laws);
    checkCrossover(halfUniformCrossover(), laws);
    checkCrossover(binomialCrossover(), laws);
    checkCrossover(exponentialCrossover(), laws);
  });

  it.each(
    Object.entries({
      onePointCrossover: onePointCrossover(),
      twoPointCrossover: twoPointCrossover(),
      kPointCrossover: kPointCrossover({ count: 5 }),
      uniformCrossover: uniformCrossover({ bias: 0.2 }),
      halfUniformCrossover: halfUniformCrossover(),
      binomialCrossover: binomialCrossover({ rate: 0.5 }),
      exponentialCrossover: exponentialCrossover(),
    }),
  )('%s keeps both genes at each position, and refuses unequal lengths', (name, cross) => {
    for (let length = 0; length < 50; length++) {
      const [c, d] = cross(filled(length, 0), filled(length, 1), { random });
      expect(c.map((bit, i) => bit + d[i])).toEqual(filled(length, 1));
    }
    expect(() => cross([0], [0, 1], { random })).toThrow(`${name}: the length of the second`);
  });

  it('give the worked examples', () => {
    const [a, b] = [[...'aaaaa'], [...'bbbbb']];
    expect(words(exchangeSegment([1, 2, 0], [3, 0, 1], 1, 3))).toEqual(['101', '320']);
    expect(words(exchangeAtCuts(a, b, [1, 2, 4]))).toEqual(['abaab', 'babba']);
    expect(words(exchangeRun(a, b, 3, 3))).toEqual(['baabb', 'abbaa']);
  });

  it('draw their cuts by the documented laws', () => {
    const segments = ['100', '010', '001', '110', '011', '111'];
    expectFrequencies(maskOf(onePointCrossover(), 4), uniformOver(['0111', '0011', '0001']));
    expectFrequencies(maskOf(twoPointCrossover(), 3), uniformOver(segments));
    expectFrequencies(
      maskOf(kPointCrossover({ count: 2 }), 4),
      uniformOver(['0100', '0110', '0010']),
    );
    expect(maskOf(kPointCrossover({ count: 9 }), 4)()).toBe('0101');
    expectFrequencies(maskOf(halfUniformCrossover(), 3), uniformOver(['100', '010', '001']));
    expectFrequencies(maskOf(binomialCrossover({ rate: 0.2 }), 2), {
      '10': 0.4,
      '01': 0.4,
      '11': 0.2,
    });
    expectFrequencies(maskOf(exponentialCrossover({ rate: 0.4 }), 3), {
      ...{ '100': 0.2, '010': 0.2, '001': 0.2 },
      ...{ '110': 0.08, '011': 0.08, '101': 0.08, '111': 0.16 },
    });
  });

  it.each([0, 0.3, 0.5, 0.9, 1])(
    'uniformCrossover keeps genes independently at bias %d',
    (bias) => {
      const draw = maskOf(uniformCrossover({ bias }), 21);
      const mixed = bias * (1 - bias);
      const expected = { '00': bias ** 2, '01': mixed, '10': mixed, '11': (1 - bias) ** 2 };
      expectFrequencies(() => draw().slice(19), expected, 2000);
    },
  );

  it('halfUniformCrossover counts only the genes that differ', () => {
    const half = [...filled(10, 0), ...filled(9, 1)];
    expect(halfUniformCrossover()(filled(19, 0), half, { random }).map(ones)).toEqual([4, 5]);
  });
});

describe('cutAndSpliceCrossover', () => {
  it('obeys the laws within limits on the length', () => {
    const lists = (size: number): Representation<readonly number[]> => ({
      ...bits(0),
      create: (context) => bits(context.random.between(size >> 1, size)).create(context),
      validate: (value) => (Array.isArray(value) && value.length <= 12 ? undefined : 'short'),
    });
    checkCrossover(cutAndSpliceCrossover({ maxLength: 12 }), { representation: lists });
  });

  it('cuts at the ends too, and keeps every gene', () => {
    expect(words(spliceTails([...'abc'], [...'xyz'], 1, 2))).toEqual(['az', 'xybc']);
    const draw =
      (options = {}) =>
      () =>
        words(cutAndSpliceCrossover(options)(['a'], ['x', 'y'], { random }));
    expectFrequencies(draw(), uniformOver(['xy,a', 'y,xa', ',xya', 'axy,', 'ay,x', 'a,xy']));
    expectFrequencies(draw({ minLength: 1 }), uniformOver(['xy,a', 'y,xa', 'ay,x', 'a,xy']));
    expect(draw({ minLength: 2 })).toThrow('the length of the first genome');
  });
});

describe('crossovers of several parents', () => {
  it('obey the laws', () => {
    checkCrossover(threeParentCrossover(), { representation: bits });
    checkCrossover(votingCrossover({ parentCount: 4 }), { representation: bits });
  });

  it('give the worked examples', () => {
    expect(
      words(threeParentCrossover()([...'1100'], [...'1010'], { mate: () => [...'0101'] })),
    ).toEqual(['1100']);
    expect(
      words(votingCrossover()([...'abc'], [...'acb'], { random, mate: () => [...'bcc'] })),
    ).toEqual(['acc']);
  });

  it('break a tied vote fairly', () => {
    const vote = votingCrossover({ parentCount: 5 });
    const draw = () => {
      const others = [['b'], ['a'], ['b']];
      return vote(['c'], ['a'], { random, mate: () => others.pop()! });
    };
    expectFrequencies(draw, uniformOver(['a', 'b']));
  });

  it('say what is wrong with a further parent', () => {
    expect(() => threeParentCrossover()([0], [1], { mate: () => [] })).toThrow(
      'length of each parent',
    );
    expect(() => votingCrossover()([0], [1], { random } as never)).toThrow('context.mate');
  });
});

it('refuses bad options by name', () => {
  expect(() => kPointCrossover({ count: 1.5 })).toThrow('kPointCrossover: count');
  expect(() => uniformCrossover({ bias: 2 })).toThrow('uniformCrossover: bias');
  expect(() => binomialCrossover({ rate: -1 })).toThrow('binomialCrossover: rate');
  expect(() => exponentialCrossover({ rate: NaN })).toThrow('exponentialCrossover: rate');
  expect(() => votingCrossover({ parentCount: 1 })).toThrow('votingCrossover: parentCount');
  expect(() => cutAndSpliceCrossover({ minLength: 3, maxLength: 2 })).toThrow('maxLength');
});
