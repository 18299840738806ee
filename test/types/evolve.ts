import * as a from 'allele';
import { expectTypeOf } from 'vitest';

const cities = [{ name: 'Oslo' }, { name: 'Rome' }];

const { best } = a.evolve({
  representation: a.permutation(cities),
  minimize: (route) => route[0].name.length,
  selection: a.tournament({ size: 3 }),
  crossover: a.orderCrossover(),
  mutation: a.inversionMutation(),
  replacement: a.elitist(),
  mutationRate: ({ generation }) => 1 / (1 + generation),
  initial: [cities],
  stop: (progress) => progress.best.genome[0].name === 'Oslo',
});
expectTypeOf(best).toEqualTypeOf<a.Individual<a.Permutation<{ name: string }>, number>>();

a.evolve({
  representation: a.permutation(5),
  minimize: (order) => order[0],
  // @ts-expect-error It would repeat and lose elements.
  crossover: a.twoPointCrossover(),
});

a.evolve({
  representation: a.permutation(5),
  minimize: (order) => order[0],
  // @ts-expect-error It would repeat and lose elements.
  mutation: a.bitFlipMutation(),
});

// @ts-expect-error A promise is not a fitness.
a.evolve({ representation: a.bits(5), maximize: async (genome) => genome[0] });

const result = a.run(
  a.geneticAlgorithm({ representation: a.bits(5), crossover: a.twoPointCrossover() }),
  {
    maximize: (genome) => genome[0],
  },
);
expectTypeOf(result.best).toEqualTypeOf<a.Individual<readonly number[], number>>();

declare const byLength: a.Goal<string>;
const text = a.evolve({
  representation: a.bits(5),
  goal: byLength,
  fitness: (genome) => genome.join(),
  selection: a.tournament(),
});
expectTypeOf(text.best.fitness).toEqualTypeOf<string>();
