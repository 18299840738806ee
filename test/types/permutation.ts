import * as a from 'allele';
import { expectTypeOf } from 'vitest';

const random = a.createRandom(1);
const names = a.permutation(['x', 'y']).create({ random });
const blocks = a.blockDecoder({
  initial: 0,
  add: (sum, value: number) => sum + value,
  closes: (sum) => sum === 0,
});

expectTypeOf(a.cycleCrossover()(names, names, { random })[0]).toEqualTypeOf<
  a.Permutation<string>
>();
expectTypeOf(a.swapMutation({ window: 2 })(names, { random })).toEqualTypeOf<
  a.Permutation<string>
>();
expectTypeOf(a.decodeRandomKeys([0.5])).toEqualTypeOf<a.Permutation>();
expectTypeOf(blocks).toEqualTypeOf<a.BlockDecoder<number>>();

const { best } = a.evolve({
  representation: a.permutation([1, -1, 2, -2]),
  maximize: (order) => blocks(order).length,
  crossover: a.mixedCrossover([a.blockRefiningCrossover({ blocks }), a.modifiedOrderCrossover()]),
  mutation: a.chain(
    a.acrossBlocksMutation(a.inversionMutation(), { blocks }),
    a.withinBlockMutation(a.chain(a.swapMutation(), a.insertionMutation()), { blocks }),
  ),
});
expectTypeOf(best.genome).toEqualTypeOf<a.Permutation>();

a.evolve({
  representation: a.permutation(4),
  maximize: (order) => order[0],
  // @ts-expect-error It would repeat and lose elements.
  mutation: a.withinBlockMutation(a.bitFlipMutation(), { blocks }),
});

a.evolve({
  representation: a.permutation(['x', 'y']),
  maximize: (order) => order[0].length,
  // @ts-expect-error The decoder adds numbers.
  crossover: a.blockRefiningCrossover({ blocks }),
});

a.evolve({
  representation: a.permutationWithRepetition([2, 2]),
  maximize: (order) => order[0],
  // @ts-expect-error It would change the counts.
  crossover: a.uniformCrossover(),
});

a.evolve({
  representation: a.lehmerCode(4),
  maximize: (code) => a.decodeLehmerCode(code)[0],
  crossover: a.twoPointCrossover(),
  mutation: a.frozenGeneMutation(),
});

// @ts-expect-error A rotation moves every element, so it has no window.
a.rotationMutation({ window: 2 });
