/* eslint-disable @typescript-eslint/unified-signatures -- A union would infer the genome from the callback. */
import { checkFunction, checkInteger, checkOptions } from '../core/check';
import type { RandomContext } from '../core/context';
import type { Crossover } from '../core/operators';

/**
 * Options of {@link gatedCrossover}.
 *
 * @category Parts from one paper
 */
export interface GatedCrossoverOptions<G, C = RandomContext> {
  /** Whether a genome meets the constraints. It is not counted as an evaluation. */
  readonly feasible: (genome: G) => boolean;
  /** How many of the two parents must be feasible: 0, 1 or 2. Default: 2. */
  readonly count?: number;
  /** Crosses the other pairs. */
  readonly fallback: Crossover<G, C>;
}

/**
 * A feasibility gate: applies a crossover only if enough of the parents are feasible, and another
 * crossover if not.
 *
 * Choose it for a crossover that is costly, or that needs feasible parents.
 *
 * Source: Gallardo, Cotta and Fernández 2006.
 *
 * @example
 * ```ts
 * import { createRandom, gatedCrossover, onePointCrossover, uniformCrossover } from 'allele';
 *
 * const cross = gatedCrossover<readonly number[]>(onePointCrossover(), {
 *   feasible: (genome) => genome.includes(0),
 *   fallback: uniformCrossover(),
 * });
 * console.log(cross([0, 0, 0], [1, 1, 1], { random: createRandom(1) }));
 * ```
 * @category Parts from one paper
 */
export function gatedCrossover<G, C = RandomContext>(
  crossover: Crossover<G, NoInfer<C>>,
  options: GatedCrossoverOptions<NoInfer<G>, NoInfer<C>>,
): Crossover<G, C>;
/** Where its place of use does not give the genome's type, `feasible` does. */
export function gatedCrossover<G, C = RandomContext>(
  crossover: Crossover<G, NoInfer<C>>,
  options: GatedCrossoverOptions<G, NoInfer<C>>,
): Crossover<G, C>;
export function gatedCrossover<G, C = RandomContext>(
  crossover: Crossover<G, NoInfer<C>>,
  options: GatedCrossoverOptions<G, NoInfer<C>>,
): Crossover<G, C> {
  const name = 'gatedCrossover';
  checkFunction(name, 'crossover', crossover);
  checkOptions(name, options, ['feasible', 'count', 'fallback']);
  const { feasible, count = 2, fallback } = options;
  checkFunction(name, 'feasible', feasible);
  checkInteger(name, 'count', count, 0, 2);
  checkFunction(name, 'fallback', fallback);
  return (a, b, context) => {
    const open = !count || [a, b].filter((parent) => feasible(parent)).length >= count;
    return (open ? crossover : fallback)(a, b, context);
  };
}
