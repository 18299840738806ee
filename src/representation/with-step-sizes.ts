import { checkOptions, checkPositive } from '../core/check';
import type { Representation } from '../core/representation';
import { atGene, checkGeneCount, checkPerGene, type PerGene } from '../genome/bounds';
import { boxOf } from '../genome/box';
import { widthOf } from '../genome/genes';
import {
  selfAdaptiveStepMutation,
  type ValuesWithStepSizes,
} from '../mutation/numeric/self-adaptive-step-mutation';
import { tabulateReals } from '../util/arrays';

/**
 * Options of {@link withStepSizes}.
 *
 * @category Representations
 */
export interface WithStepSizesOptions {
  /** The step sizes of a new genome. Default: a tenth of each range. */
  readonly sigma?: PerGene;
}

const areStepSizes = (value: unknown, length: number): boolean =>
  Array.isArray(value) &&
  value.length === length &&
  value.findIndex((sigma) => !(Number.isFinite(sigma) && sigma >= 0)) < 0;

/**
 * Bounded numbers that each carry their own step size, as `{ values, sigmas }`. Defaults: the
 * crossover of the values, and {@link selfAdaptiveStepMutation}.
 *
 * Children inherit the geometric means of their parents' step sizes. For another crossover of the
 * values, wrap `{ ...reals(options), crossover }`.
 *
 * @example
 * ```ts
 * import { evolve, reals, withStepSizes } from 'allele';
 *
 * const { best } = evolve({
 *   representation: withStepSizes(reals({ length: 3, min: -5, max: 5 })),
 *   minimize: ({ values }) => Math.hypot(...values),
 *   stop: { generations: 50 },
 * });
 * console.log(best.genome);
 * ```
 * @throws If the representation has no bounds.
 * @category Representations
 */
export function withStepSizes(
  representation: Representation<readonly number[]>,
  options: WithStepSizesOptions = {},
): Representation<ValuesWithStepSizes> {
  const bounds = boxOf('withStepSizes', representation);
  const { length } = bounds.min;
  checkOptions('withStepSizes', options, ['sigma']);
  if (options.sigma !== undefined)
    checkPerGene('withStepSizes', 'sigma', options.sigma, checkPositive);
  const { sigma = tabulateReals(length, (i) => widthOf(i, bounds) / 10) } = options;
  checkGeneCount('withStepSizes', 'sigma', sigma, length);
  return {
    create: (context) => ({
      values: representation.create(context),
      sigmas: tabulateReals(length, (i) => atGene(sigma, i)),
    }),
    validate: (value) => {
      const { values, sigmas } = (value ?? {}) as ValuesWithStepSizes;
      const expected = representation.validate(values);
      if (expected !== undefined) return `{ values, sigmas }, where values is ${expected}`;
      if (areStepSizes(sigmas, length)) return undefined;
      return `{ values, sigmas }, where sigmas is an array of ${length} numbers of at least 0`;
    },
    crossover: (a, b, context) => {
      const sigmas = a.sigmas.map((own, i) => Math.sqrt(own) * Math.sqrt(b.sigmas[i]));
      return representation
        .crossover(a.values, b.values, context)
        .map((values) => ({ values, sigmas }));
    },
    mutation: selfAdaptiveStepMutation(bounds),
    bounds,
  };
}
