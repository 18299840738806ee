import { checkGenomeLength } from '../core/limits';
import type { Representation } from '../core/representation';
import { uniformCrossover } from '../crossover/sequence/uniform-crossover';
import { boundsOf } from '../genome/box';
import { withStructure } from '../genome/structure';
import { randomResetMutation } from '../mutation/numeric/random-reset-mutation';
import { reals } from './reals';

/**
 * Orders of 0..n-1 as random keys: one real from 0 to 1 for each element, by which the elements are
 * sorted. Defaults: {@link uniformCrossover} and {@link randomResetMutation}.
 *
 * Any keys give a valid order, so every operator and algorithm for reals can search orders. Read a
 * genome with {@link decodeRandomKeys}.
 *
 * Source: Bean 1994.
 *
 * @example
 * ```ts
 * import { decodeRandomKeys, evolve, randomKeys } from 'allele';
 *
 * const { best } = evolve({
 *   representation: randomKeys(5),
 *   maximize: (keys) => decodeRandomKeys(keys).reduce((sum, item, i) => sum + item * i, 0),
 *   stop: { generations: 10 },
 * });
 * console.log(decodeRandomKeys(best.genome));
 * ```
 * @category Representations
 */
export function randomKeys(count: number): Representation<readonly number[]> {
  checkGenomeLength('randomKeys', 'the count', count);
  const keys = reals({ length: count, min: 0, max: 1 });
  const bounds = boundsOf('randomKeys', keys);
  return withStructure(
    { kind: 'numbers', bounds },
    { ...keys, crossover: uniformCrossover(), mutation: randomResetMutation(bounds) },
  );
}
