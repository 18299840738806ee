import {
  createRandom,
  decodeLehmerCode,
  decodeRandomKeys,
  encodeLehmerCode,
  lehmerCode,
  permutationWithRepetition,
  randomKeys,
  type Representation,
} from 'allele';
import { checkCrossover, checkMutation } from 'allele/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { exchangeSegment } from '../../src/crossover/sequence/two-point-crossover';
import { expectFrequencies, uniformOver } from '../support/frequency';
import { range } from '../support/orders';

const random = createRandom(1);
const ordersOfThree = uniformOver(['0,1,2', '0,2,1', '1,0,2', '1,2,0', '2,0,1', '2,1,0']);

function checkDefaults<G>(representation: Representation<G>) {
  checkCrossover(representation.crossover, { representation, runs: 10 });
  checkMutation(representation.mutation, { representation, runs: 10 });
}

it.each([1, 2, 9])('has default operators that keep genomes of size %i valid', (size) => {
  checkDefaults(lehmerCode(size));
  checkDefaults(randomKeys(size - 1));
  checkDefaults(permutationWithRepetition(range(size)));
});

describe('permutationWithRepetition', () => {
  it('draws each arrangement equally often, and knows a wrong count', () => {
    const { create, validate } = permutationWithRepetition([2, 0, 1]);
    expectFrequencies(() => create({ random }), uniformOver(['0,0,2', '0,2,0', '2,0,0']), 2000);
    expect(validate([0, 2, 2])).toMatch(/2 is foreign or repeated/);
  });

  it('refuses bad counts', () => {
    expect(() => permutationWithRepetition([2, -1])).toThrow(/count 1 must be .* got -1/);
    expect(() => permutationWithRepetition(3 as never)).toThrow(/counts must be an array/);
  });
});

describe('Lehmer codes', () => {
  it('match the examples of Savić', () => {
    const fromOne = (code: readonly number[]) =>
      decodeLehmerCode(code)
        .map((x) => x + 1)
        .join('');
    const parents = [
      [1, 2, 0],
      [3, 0, 1],
    ];
    expect(parents.map(fromOne)).toEqual(['2413', '4132']);
    expect(exchangeSegment(parents[0], parents[1], 1, 3).map(fromOne)).toEqual(['2143', '4312']);
  });

  it('pick among the unused elements, one to one, short or long', () => {
    for (const size of [1, 2, 7, 63, 64, 65, 127, 128, 300]) {
      const code = lehmerCode(size).create({ random });
      const unused = range(size);
      const order = [...code, 0].map((rank) => unused.splice(rank, 1)[0]);
      expect(decodeLehmerCode(code)).toEqual(order);
      expect(encodeLehmerCode(order)).toEqual(code);
    }
    const { create } = lehmerCode(3);
    expectFrequencies(() => decodeLehmerCode(create({ random })), ordersOfThree, 2000);
  });

  it('refuse what is no code or no order', () => {
    expect(() => lehmerCode(0)).toThrow(/lehmerCode: the count .* got 0/);
    expect(() => decodeLehmerCode([1, 2])).toThrow(/gene 1 .* from 0 to 1, got 2/);
    expect(() => encodeLehmerCode([1, 1, 0])).toThrow(/element 1 must be unlike those before it/);
    expect(() => encodeLehmerCode([1, 2])).toThrow(/element 1 .* got 2/);
  });
});

describe('random keys', () => {
  it('decode any keys to the order that sorts them, ties by position', () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: -4, max: 12 })), (keys) => {
        const byKey = range(17).flatMap((k) => range(keys.length).filter((i) => keys[i] === k - 4));
        expect(decodeRandomKeys(keys)).toEqual(byKey);
      }),
    );
    const { create } = randomKeys(3);
    expectFrequencies(() => decodeRandomKeys(create({ random })), ordersOfThree, 2000);
  });

  it('refuse a key that cannot be sorted', () => {
    expect(() => decodeRandomKeys([0.5, NaN])).toThrow(/key 1 must be a finite number, got NaN/);
    expect(() => randomKeys(1.5)).toThrow(/randomKeys: the count/);
  });
});
