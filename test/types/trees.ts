import { evolve, real, twoPointCrossover } from 'allele';
import {
  standardFunctions,
  subtreeCrossover,
  treeFunction,
  trees,
  treeStart,
  valueType,
} from 'allele/gp';
import { expectTypeOf } from 'vitest';

const series = valueType<readonly number[]>('series');
const representation = trees({
  returns: 'boolean',
  variables: { prices: series, limit: 'number' },
  functions: {
    ...standardFunctions('less'),
    at: treeFunction([series, 'number'], 'number', (values, i) => {
      expectTypeOf(values).toEqualTypeOf<readonly number[]>();
      expectTypeOf(i).toEqualTypeOf<number>();
      return values[i];
    }),
  },
  constants: { number: real({ min: 0, max: 1 }) },
});

const { best } = evolve({
  representation,
  initial: treeStart(),
  crossover: subtreeCrossover({ representation }),
  minimize: (tree) => tree.length,
});
expectTypeOf(
  representation.evaluate(best.genome, { prices: [1], limit: 2 }),
).toEqualTypeOf<boolean>();

// @ts-expect-error A variable is missing.
representation.evaluate(best.genome, { limit: 2 });
// @ts-expect-error The result is not of the declared type.
treeFunction(['number'], 'boolean', (x) => x + 1);
// @ts-expect-error No such type.
treeFunction(['nubmer'], 'number', () => 1);
// @ts-expect-error It would break a tree.
evolve({ representation, crossover: twoPointCrossover(), minimize: () => 0 });
