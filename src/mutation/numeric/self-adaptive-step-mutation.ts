import { boundsOptions, boundsReader } from '../../genome/bounds';
import { checkNumber, checkOptions, checkPositive, refuse } from '../../core/check';
import type { BoundsContext } from '../../core/context';
import {
  confine,
  readBoundary,
  toGeneBy,
  toPosition,
  widthOf,
  type BoundaryOptions,
} from '../../genome/genes';
import type { Mutation } from '../../core/operators';

/**
 * A genome that carries its own step sizes.
 *
 * @category Representations
 */
export interface ValuesWithStepSizes {
  /** The solution itself. */
  readonly values: readonly number[];
  /** The standard deviation of each value's steps; on a log scale, of its natural logarithm. */
  readonly sigmas: readonly number[];
}

/**
 * Options of {@link selfAdaptiveStepMutation}.
 *
 * @category Mutations
 */
export interface SelfAdaptiveStepMutationOptions extends BoundaryOptions {
  /**
   * The deviation of the logarithm of each step size's own factor. At 0 they all change in step.
   * Default: 1 / √(2√length).
   */
  readonly tau?: number;
  /** The same for the factor that all share. Default: 1 / √(2 × length). */
  readonly sharedTau?: number;
  /** The least step size. Default: 1e-100, or 0.1 for whole numbers on a linear scale. */
  readonly minSigma?: number;
}

/**
 * Self-adaptive step-size mutation: changes the step sizes that a genome carries, then adds normal
 * noise of those sizes to every value.
 *
 * It is the mutation of evolution strategies. Choose it, with {@link withStepSizes} and a
 * replacement that drops the parents, to converge closely without tuning. Each step size is
 * multiplied by a log-normal factor of its own and by one that all share, and never exceeds its
 * gene's range. If the factors take 0.5 to 0.4, the value 3 then moves with a deviation of 0.4. It
 * also works without bounds.
 *
 * Source: Schwefel 1977. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom, selfAdaptiveStepMutation } from 'allele';
 *
 * const genome = { values: [1, 2], sigmas: [0.5, 0.1] };
 * console.log(selfAdaptiveStepMutation()(genome, { random: createRandom(1) }));
 * ```
 * @category Mutations
 */
export function selfAdaptiveStepMutation(
  options: SelfAdaptiveStepMutationOptions = {},
): Mutation<ValuesWithStepSizes, BoundsContext> {
  const caller = 'selfAdaptiveStepMutation';
  checkOptions(caller, options, ['tau', 'sharedTau', 'minSigma', 'boundary', ...boundsOptions]);
  const { tau, sharedTau, minSigma } = options;
  if (tau !== undefined) checkNumber(caller, 'tau', tau, 0);
  if (sharedTau !== undefined) checkNumber(caller, 'sharedTau', sharedTau, 0);
  if (minSigma !== undefined) checkPositive(caller, 'minSigma', minSigma);
  const boundary = readBoundary(caller, options);
  const readBounds = boundsReader(caller, options);
  return (genome, context) => {
    const length = genome.values?.length;
    if (length === undefined || genome.sigmas?.length !== length) {
      refuse(caller, 'the genome', '{ values, sigmas }, two arrays of one length', genome);
    }
    const { random } = context;
    const bounds = readBounds(length, context);
    const least = minSigma ?? (bounds.integer && bounds.scale !== 'log' ? 0.1 : 1e-100);
    const own = tau ?? 1 / Math.sqrt(2 * Math.sqrt(length));
    const shared = (sharedTau ?? 1 / Math.sqrt(2 * length)) * random.normal();
    const sigmas = genome.sigmas.map((sigma, i) => {
      checkNumber(caller, 'each of sigmas', sigma, 0);
      const changed = sigma * Math.exp(shared + own * random.normal());
      return Math.max(least, Math.min(changed, widthOf(i, bounds)));
    });
    const values = confine(caller, genome.values.slice(), bounds).map((value, i) =>
      toGeneBy(
        boundary,
        toPosition(value, bounds) + sigmas[i] * random.normal(),
        i,
        bounds,
        random,
      ),
    );
    return { values, sigmas };
  };
}
