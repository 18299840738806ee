import * as a from 'allele';
import { expectTypeOf } from 'vitest';

const random = a.createRandom(1);
const box = a.reals({ length: 3, min: 0, max: 1 });
const minimize = (genome: readonly number[]) => genome[0];

// @ts-expect-error It cannot tell which genes are frozen.
a.frozenGeneMutation({ min: 0, max: 1 })([0, 1], { random });
a.frozenGeneMutation({ min: 0, max: 1 })([0, 1], { random, population: [] });
a.evolve({ representation: a.bits(5), minimize, mutation: a.frozenGeneMutation() });

// @ts-expect-error It has nowhere to get a third parent.
a.simplexCrossover()([0], [1], { random });
// @ts-expect-error It has nowhere to get a third parent.
a.votingCrossover()([0], [1], { random });
a.evolve({
  representation: box,
  minimize,
  crossover: a.simplexCrossover(),
  mutation: a.gaussianMutation(),
});

const orders = { representation: a.permutation(5), minimize };
// @ts-expect-error It would repeat and lose elements.
a.evolve({ ...orders, crossover: a.votingCrossover() });
// @ts-expect-error It would repeat and lose elements.
a.evolve({ ...orders, crossover: a.blendCrossover() });
// @ts-expect-error It would repeat and lose elements.
a.evolve({ ...orders, mutation: a.creepMutation() });

const drinks = a.choice([['tea', 'coffee'], [1, 2], [true]]);
expectTypeOf(drinks.create({ random })).toEqualTypeOf<
  readonly ('tea' | 'coffee' | 1 | 2 | true)[]
>();
const bases = a.choice({ length: 4, items: ['A', 'C'] });
expectTypeOf<a.GenomeOf<typeof bases>>().toEqualTypeOf<readonly ('A' | 'C')[]>();
a.evolve({
  representation: bases,
  minimize: (genome) => genome[0].length,
  crossover: a.threeParentCrossover(),
});
a.evolve({
  representation: a.choice({ length: 4, items: ['A', 'C'] }),
  minimize: (genome) => genome[0].length,
  // @ts-expect-error Letters are not numbers.
  mutation: a.gaussianMutation(),
});
expectTypeOf(a.oneOf(['relu', 3, null])).toEqualTypeOf<a.Representation<'relu' | 3 | null>>();
expectTypeOf(a.real({ min: 0, max: 1 })).toEqualTypeOf<a.Representation<number>>();

const adaptive = a.evolve({
  representation: a.withStepSizes(box),
  minimize: ({ values }) => values[0],
  mutation: a.selfAdaptiveStepMutation({ tau: 0 }),
});
expectTypeOf(adaptive.best.genome).toEqualTypeOf<a.ValuesWithStepSizes>();

a.evolve({
  representation: box,
  minimize,
  initial: a.oversampledStart({ size: 200, start: a.latinHypercubeStart() }),
});
a.evolve({
  representation: a.permutation(['x', 'y']),
  minimize: (order) => order[0].length,
  initial: a.oversampledStart({
    size: 200,
    start: a.heuristicStart({ construct: ({ random }) => random.shuffle(['x', 'y']) }),
  }),
});
a.evolve({
  representation: a.permutation(3),
  minimize: (order) => order[0],
  initial: a.heuristicStart({ construct: ({ random }) => random.shuffle([0, 1, 2]) }),
});
a.evolve({
  representation: a.permutation(3),
  minimize: (order) => order[0],
  // @ts-expect-error It builds the wrong kind of genome.
  initial: a.heuristicStart({ construct: () => ['x'] }),
});
