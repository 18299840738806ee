import * as a from 'allele';
import { expectTypeOf } from 'vitest';

const random = a.createRandom(1);
const orders = { representation: a.permutation(5), minimize: (order: a.Permutation) => order[0] };
const order = orders.representation.create({ random });

// Combinators among an engine's options.
a.evolve({
  representation: a.permutation(['x', 'y']),
  minimize: (route) => route[0].length,
  mutation: a.chain(
    a.unlockedMutation(a.inversionMutation(), { locked: [0] }),
    a.occasionalMutation(a.inversionMutation(), { probability: (c) => 1 / (1 + c.generation) }),
    a.repeatedMutation(a.inversionMutation(), { count: ({ stagnation }) => stagnation }),
    (route, { population }) => (route[0].length ? route : population[0].genome),
  ),
  crossover: a.adaptiveCrossover([
    a.orderCrossover(),
    a.repairedCrossover(a.twoPointCrossover(), (child) => a.asPermutation([...new Set(child)])),
  ]),
});
a.evolve({
  representation: a.bits(5),
  minimize: (genome) => genome[0],
  mutation: a.mixedMutation([a.inversionMutation(), a.frozenGeneMutation()], {
    weights: ({ generation }) => [1, generation],
  }),
  crossover: a.mixedCrossover([a.uniformCrossover(), a.threeParentCrossover()]),
});
// @ts-expect-error A combinator does not hide that a part breaks permutations.
a.evolve({ ...orders, mutation: a.chain(a.inversionMutation(), a.bitFlipMutation()) });
// @ts-expect-error Nor does a choice.
a.evolve({ ...orders, crossover: a.mixedCrossover([a.orderCrossover(), a.twoPointCrossover()]) });

// Combinators on their own.
const twice = a.chain(a.inversionMutation(), a.inversionMutation());
expectTypeOf(twice(order, { random })).toEqualTypeOf<a.Permutation>();
const either = a.mixedMutation([a.inversionMutation(), a.inversionMutation()]);
expectTypeOf(either(order, { random })).toEqualTypeOf<a.Permutation>();
a.evolve({ ...orders, mutation: either });
const anyCut = a.mixedCrossover([a.onePointCrossover(), a.uniformCrossover()]);
expectTypeOf(anyCut(['x'], ['y'], { random })[0][0]).toEqualTypeOf<string>();
a.chain(a.bitFlipMutation(), a.inversionMutation())([0], { random });
a.chain(a.inversionMutation(), a.bitFlipMutation())([0], { random });
a.chain(a.gaussianMutation())([0], { random, bounds: { min: [0], max: [1] } });
// @ts-expect-error It needs a memory and feedback.
a.adaptiveMutation([a.bitFlipMutation()])([0], { random });

// Records.
const space = a.record({
  rate: a.real({ min: 0, max: 1 }),
  order: a.permutation(4),
  flags: a.bits(3),
  inner: a.record({ kind: a.oneOf(['x', 'y']) }),
});
expectTypeOf<a.GenomeOf<typeof space>>().toEqualTypeOf<{
  readonly rate: number;
  readonly order: a.Permutation;
  readonly flags: readonly number[];
  readonly inner: { readonly kind: 'x' | 'y' };
}>();
a.evolve({
  representation: space,
  minimize: ({ rate, order }) => rate + order[0],
  crossover: a.recordCrossover(space, {
    order: a.orderCrossover(),
    flags: a.threeParentCrossover(),
    rate: (x, y) => [(x + y) / 2],
  }),
  mutation: a.chain(
    a.recordMutation(space, {
      flags: a.chain(a.frozenGeneMutation(), a.bitFlipMutation()),
      rate: (rate, { population }) => (rate + population[0].genome) / 2,
    }),
    a.fieldMutation(space, 'flags', a.frozenGeneMutation()),
  ),
  initial: [{ rate: 0, order: [0, 1, 2, 3], flags: [0, 0, 0], inner: { kind: 'x' } }],
});
a.evolve({
  representation: a.record({ order: a.permutation(3), name: a.oneOf(['x', 'y']) }),
  minimize: ({ order, name }) => order[0] + name.length,
});
// @ts-expect-error There is no such field.
a.recordMutation(space, { odrer: a.inversionMutation() });
// @ts-expect-error There is no such field.
a.fieldMutation(space, 'odrer', a.inversionMutation());
// @ts-expect-error It would repeat and lose elements.
a.recordCrossover(space, { order: a.twoPointCrossover() });
// @ts-expect-error It would repeat and lose elements.
a.fieldMutation(space, 'order', a.bitFlipMutation());

const text = a.codec(a.bits(3), (genome) => genome.join(''));
const decoded = a.evolve({ representation: text, minimize: text.scoring((word) => word.length) });
expectTypeOf(text.decode(decoded.best.genome)).toEqualTypeOf<string>();

// An operator given directly, or nested beside a goal, sees the fitness's own type.
a.evolve({
  ...orders,
  mutation: (genome, { population }) => {
    expectTypeOf(population[0].fitness).toEqualTypeOf<number>();
    return genome;
  },
});
a.geneticAlgorithm({
  representation: a.bits(3),
  goal: a.minimizing,
  mutation: a.chain((genome, { population }) => {
    expectTypeOf(population[0].fitness).toEqualTypeOf<number>();
    return genome;
  }),
});
export const wrap = <G, F>(
  representation: a.Representation<G>,
  mutation: a.Mutation<G, a.OperatorContext<G, F>>,
): a.Algorithm<G, F> => a.geneticAlgorithm<G, F>({ representation, mutation });

// Structured genomes accept the operators that keep their rule, and no others.
const items = ['x', 'y', 'z'];
const teams = { representation: a.subset(items), minimize: () => 0 };
a.evolve({
  ...teams,
  crossover: a.subsetCrossover({ items }),
  mutation: a.mixedMutation([a.subsetAddMutation({ items }), a.subsetRemoveMutation()]),
  initial: [['x']],
});
// @ts-expect-error It would repeat members.
a.evolve({ ...teams, crossover: a.uniformCrossover() });
const seats = { representation: a.fixedSum({ length: 3, sum: 9 }), minimize: () => 0 };
a.evolve({ ...seats, crossover: a.fixedSumCrossover(), mutation: a.transferMutation() });
// @ts-expect-error It would change the sum.
a.evolve({ ...seats, mutation: a.creepMutation() });
const rota = { representation: a.matrix({ rows: 2, row: a.permutation(3) }), minimize: () => 0 };
a.evolve({
  ...rota,
  crossover: a.rowCrossover(),
  mutation: a.elementMutation(a.inversionMutation()),
  initial: [
    [
      [0, 1, 2],
      [2, 1, 0],
    ],
  ],
});
// @ts-expect-error It would repeat elements within a row.
a.evolve({ ...rota, crossover: a.columnCrossover() });
const trees = { representation: a.spanningTree({ vertices: 2 }), minimize: () => 0 };
a.evolve({ ...trees, mutation: a.edgeRelinkMutation(), initial: [[[0, 1]]] });
// @ts-expect-error It would close cycles.
a.evolve({ ...trees, crossover: a.onePointCrossover() });
