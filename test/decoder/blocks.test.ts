import {
  acrossBlocksMutation,
  blockDecoder,
  blockRefiningCrossover,
  createRandom,
  inversionMutation,
  permutation,
  scrambleMutation,
  withinBlockMutation,
} from 'allele';
import { checkCrossover, checkMutation } from 'allele/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectFrequencies, uniformOver } from '../support/frequency';
import { range } from '../support/orders';

type Values = readonly number[];
const random = createRandom(1);
const total = (values: Values) => values.reduce((sum, value) => sum + value, 0);
const blocks = blockDecoder({
  initial: 0,
  add: (sum, value: number) => sum + value,
  closes: (sum) => sum === 0,
});
/** Small values, with repeats, that add up to zero. */
const representation = (size: number) => {
  const values = range(size).map((i) => ((i * 5) % 7) - 3);
  return permutation(size ? [...values, 0 - total(values)] : []);
};
const reversed = <T>(items: readonly T[]) => items.toReversed();
const B = [-2, 2, 3, 4, -7, 1, -1, 6, -3, 2, -5];

describe('blockDecoder', () => {
  it('cuts at the first place that closes, and loses nothing', () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: -3, max: 3 })), (order) => {
        const cut = blocks(order);
        expect(cut.flat()).toEqual(order);
        for (const block of cut) {
          const zeros = range(block.length).filter((i) => total(block.slice(0, i + 1)) === 0);
          expect(zeros).toEqual(block === cut.at(-1) && total(block) ? [] : [block.length - 1]);
        }
      }),
    );
  });

  it('matches the examples of Pătcaș and Bartha', () => {
    expect(blocks([-3, 2, 1, -5, 5])).toEqual([
      [-3, 2, 1],
      [-5, 5],
    ]);
    expect(blocks([3, 0, -7, 4, 0])).toHaveLength(2);
    expect(blocks([])).toEqual([]);
  });
});

describe('blockRefiningCrossover', () => {
  const cross = blockRefiningCrossover({ blocks });

  it('keeps every cut of the receiving parent', () => {
    checkCrossover(blockRefiningCrossover({ blocks }), { representation });
    for (const size of range(40)) {
      const parents = [0, 1].map(() => representation(size).create({ random }));
      cross(parents[0], parents[1]).forEach((child, i) => {
        const rest = [...child];
        for (const block of blocks(parents[i])) {
          expect(rest.splice(0, block.length).sort()).toEqual(block.toSorted());
        }
      });
    }
  });

  it('matches Recomb2, and fits several blocks into one', () => {
    expect(cross([-3, 2, 1, -5, 5], [2, 1, 5, -5, -3])).toEqual([
      [-3, 2, 1, -5, 5],
      [-3, 2, 1, 5, -5],
    ]);
    expect(cross([1, 2, 3, -1, -2, -3, 9, -9], [-2, 2, 3, 9, -3, -9, -1, 1])[0]).toEqual([
      -2, 2, -1, 1, 3, -3, 9, -9,
    ]);
  });

  it('takes 0..n-1 and empty blocks, and names a foreign element', () => {
    const atZero = (order: Values) => [
      [],
      order.slice(0, order.indexOf(0)),
      order.slice(order.indexOf(0)),
      [],
    ];
    const byZero = blockRefiningCrossover({ blocks: atZero });
    expect(byZero([0, 1, 2, 3], [3, 1, 0, 2])[0]).toEqual([3, 1, 0, 2]);
    expect(() => cross([1, -1], [1, 7])).toThrow(/blockRefiningCrossover: .* 7 in the second/);
  });
});

describe('mutations on blocks', () => {
  it('obey the laws, and keep the blocks', () => {
    const listed = (order: Values) => blocks(order).map(String).sort().join(' ');
    checkMutation(acrossBlocksMutation(inversionMutation(), { blocks }), {
      representation,
      invariant: (child, [parent]) => listed(child) === listed(parent),
    });
    checkMutation(withinBlockMutation(scrambleMutation(), { blocks }), {
      representation,
      invariant(child, [parent]) {
        const rest = [...child];
        const changed = blocks(parent).filter(
          (block) => `${rest.splice(0, block.length)}` !== `${block}`,
        );
        return changed.length <= 1 && blocks(child).length >= blocks(parent).length;
      },
    });
  });

  it('match Mut2 and Mut3, and choose evenly among the blocks that can change', () => {
    expect(acrossBlocksMutation(reversed, { blocks })(B, { random })).toEqual([
      6, -3, 2, -5, 1, -1, 3, 4, -7, -2, 2,
    ]);
    const mutate = withinBlockMutation(reversed, { blocks });
    expectFrequencies(
      () => mutate([0, ...B], { random }).slice(1),
      uniformOver([
        [2, -2, 3, 4, -7, 1, -1, 6, -3, 2, -5],
        [-2, 2, -7, 4, 3, 1, -1, 6, -3, 2, -5],
        [-2, 2, 3, 4, -7, -1, 1, 6, -3, 2, -5],
        [-2, 2, 3, 4, -7, 1, -1, -5, 2, -3, 6],
      ]),
      2000,
    );
  });
});

it('refuses bad options, and parts that lose elements', () => {
  const shorter = <T>(items: readonly T[]) => items.slice(1);
  expect(() => blockDecoder({ initial: 0 } as never)).toThrow(
    /blockDecoder: add must be a function/,
  );
  expect(() => blockRefiningCrossover({} as never)).toThrow(/blocks must be a function/);
  expect(() => blockRefiningCrossover({ blocks: (x: Values) => [reversed(x)] })(B, B)).toThrow(
    /together are the genome/,
  );
  expect(() => acrossBlocksMutation(shorter, { blocks })(B, { random })).toThrow(/the same blocks/);
  expect(() => withinBlockMutation(shorter, { blocks })(B, { random })).toThrow(/as it was given/);
});
