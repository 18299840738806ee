import { checkNumber } from '../../core/check';
import { toGene, toPosition, widthOf } from '../../genome/genes';
import {
  checkMutationOptions,
  geneMutation,
  type NumericMutation,
  type NumericMutationOptions,
} from './gene-mutation';

/**
 * Options of {@link polynomialMutation}.
 *
 * @category Mutations
 */
export interface PolynomialMutationOptions extends NumericMutationOptions {
  /** The distribution index: the higher, the shorter the steps. Default: 20. */
  readonly eta?: number;
}

/** The step, as a share of the range, for a gene `share` of the way through it and a uniform `u`. */
export function polynomialStep(share: number, eta: number, u: number): number {
  const power = eta + 1;
  return u < 0.5
    ? (2 * u + (1 - 2 * u) * (1 - share) ** power) ** (1 / power) - 1
    : 1 - (2 * (1 - u) + (2 * u - 1) * share ** power) ** (1 / power);
}

/**
 * Polynomial mutation (PM): moves genes by mostly short steps that never leave the range.
 *
 * It is the usual partner of {@link simulatedBinaryCrossover}. Far from the bounds, the mean step is
 * 1 / (`eta` + 2) of the range: 5 in [0, 10] typically becomes 4.55 or 5.45.
 *
 * Source: Deb and Goyal 1996, in the bounded form of NSGA-II. Cost: O(n), with random numbers for
 * the mutated genes only.
 *
 * @example
 * ```ts
 * import { createRandom, polynomialMutation } from 'allele';
 *
 * const mutate = polynomialMutation({ min: 0, max: 10, rate: 1 });
 * console.log(mutate([2, 5, 8], { random: createRandom(1) }));
 * ```
 * @throws If neither the options nor the context give bounds.
 * @category Mutations
 */
export function polynomialMutation(options: PolynomialMutationOptions = {}): NumericMutation {
  checkMutationOptions('polynomialMutation', options, ['eta']);
  const { eta = 20 } = options;
  checkNumber('polynomialMutation', 'eta', eta, 0);
  return geneMutation(
    'polynomialMutation',
    options,
    { bounded: true },
    (gene, i, bounds, random) => {
      const position = toPosition(gene, bounds);
      const width = widthOf(i, bounds);
      // Two close bounds can have one logarithm.
      const share = (position - toPosition(bounds.min[i], bounds)) / width || 0;
      return toGene(
        position + width * polynomialStep(share, eta, random.float()),
        i,
        bounds,
        random,
      );
    },
  );
}
