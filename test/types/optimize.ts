import * as a from 'allele';
import { expectTypeOf } from 'vitest';

const cost = a.real({ min: 0, max: 1 });
const representation = a.variants('kernel', {
  linear: { cost },
  poly: { cost, degree: a.integer({ min: 2, max: 5 }) },
});

const { best, parts } = a.optimize({
  representation,
  minimize: (model) => ({ fitness: model.kernel === 'poly' ? model.degree : 9, data: 'note' }),
});
expectTypeOf(best.genome.kernel).toEqualTypeOf<'linear' | 'poly'>();
expectTypeOf(best.data).toBeString();
expectTypeOf(parts[0].best).toBeNumber();

// @ts-expect-error Only one branch has a degree.
a.optimize({ representation, minimize: (model) => model.degree });
// @ts-expect-error There is no objective.
a.optimize({ representation });
// @ts-expect-error There is no objective.
void a.optimizeAsync({ representation, eager: true });
// @ts-expect-error The fitness is asynchronous.
a.optimize({ representation, minimize: async ({ cost }) => cost });

const { front } = await a.optimizeAsync({
  representation,
  goal: a.pareto(['minimize', 'maximize']),
  fitness: async ({ cost }) => [cost, cost],
});
expectTypeOf(front[0].fitness).toEqualTypeOf<readonly [number, number]>();

a.cmaEs({ representation: a.record({ cost, unit: a.oneOf(['relu', 'tanh']) }) });
