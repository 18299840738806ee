import { boundsOptions } from '../../genome/bounds';
import { checkNumber, checkOptions } from '../../core/check';
import type { BoundaryOptions } from '../../genome/genes';
import { binomialCrossover } from '../sequence/binomial-crossover';
import { multiParentCrossover, type MultiParentCrossover } from './multi-parent-crossover';
import { addScaled, subtract } from '../../util/vectors';

/**
 * Options of {@link differentialCrossover}.
 *
 * @category Crossovers
 */
export interface DifferentialCrossoverOptions extends BoundaryOptions {
  /** The factor on the difference, F in the literature. Default: 0.5. */
  readonly weight?: number;
  /** The probability that each gene leaves the first parent's, CR in the literature. Default: 0.9. */
  readonly rate?: number;
}

/**
 * Differential crossover (DE/rand/1/bin): one child mixes the first parent with the second, moved
 * by the weighted difference of two more.
 *
 * Its steps shrink as the population converges, and follow its shape. With `weight` 0.5 and `rate`
 * 1, the second parent `4 4` and the further parents `3 1` and `1 3` give `5 3`. The mixing is
 * {@link binomialCrossover}.
 *
 * Source: Storn and Price 1997. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom, differentialCrossover } from 'allele';
 *
 * const random = createRandom(1);
 * const mate = () => random.pick([[3, 1], [1, 3], [0, 2]]);
 * console.log(differentialCrossover()([0, 0], [4, 4], { random, mate }));
 * ```
 * @throws If the parents differ in length.
 * @category Crossovers
 */
export function differentialCrossover(
  options: DifferentialCrossoverOptions = {},
): MultiParentCrossover {
  const caller = 'differentialCrossover';
  checkOptions(caller, options, ['weight', 'rate', 'boundary', ...boundsOptions]);
  const { weight = 0.5, rate = 0.9 } = options;
  checkNumber(caller, 'weight', weight, 0);
  checkNumber(caller, 'rate', rate, 0, 1);
  const mix = binomialCrossover({ rate });
  return multiParentCrossover(caller, options, 4, ([target, base, to, from], random) => {
    const mutant = addScaled(base, weight, subtract(to, from));
    return [mix(target, mutant, { random })[0]];
  });
}
