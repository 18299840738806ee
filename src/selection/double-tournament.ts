/* eslint-disable @typescript-eslint/unified-signatures -- A union would infer the genome from the callback. */
import { tabulate } from '../util/arrays';
import { checkFunction, checkInteger, checkNumber, checkOptions } from '../core/check';
import type { SelectionContext } from '../core/context';
import type { Individual, Population } from '../core/individual';
import { checkSelecting, contest } from './contest';

/**
 * Options of {@link doubleTournament}.
 *
 * @category Selections
 */
export interface DoubleTournamentOptions<G> {
  /** The measure to keep low, such as a genome's length. */
  readonly complexity: (genome: G) => number;
  /** Entrants in each tournament by fitness. Default: 3. */
  readonly size?: number;
  /** The chance that the simpler finalist wins, from 0.5 to 1. Default: 0.7. */
  readonly probability?: number;
}

/**
 * Double tournament: the winners of two tournaments by fitness meet in a final that favours the
 * simpler genome.
 *
 * Choose it to hold back the growth of variable-length genomes. Of two equally fit members, the
 * shorter is chosen 60% of the time by default: 25% unopposed, and 0.7 of the 50% of mixed finals.
 *
 * Source: Luke and Panait 2002. Cost: O(size) for each parent.
 *
 * @example
 * ```ts
 * import { bits, doubleTournament, evolve } from 'allele';
 *
 * const { best } = evolve({
 *   representation: bits(20),
 *   maximize: (genome) => genome.reduce((sum, bit) => sum + bit),
 *   selection: doubleTournament({ complexity: (genome) => genome.lastIndexOf(1) }),
 *   stop: { generations: 20 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Selections
 */
export function doubleTournament<G>(
  options: DoubleTournamentOptions<NoInfer<G>>,
): <F>(
  population: Population<G, F>,
  count: number,
  context: SelectionContext<F>,
) => Individual<G, F>[];
/** Where its place of use does not give the genome's type, `complexity` does. */
export function doubleTournament<G>(
  options: DoubleTournamentOptions<G>,
): <F>(
  population: Population<G, F>,
  count: number,
  context: SelectionContext<F>,
) => Individual<G, F>[];
export function doubleTournament<G>(
  options: DoubleTournamentOptions<G>,
): <F>(
  population: Population<G, F>,
  count: number,
  context: SelectionContext<F>,
) => Individual<G, F>[] {
  checkOptions('doubleTournament', options, ['complexity', 'size', 'probability']);
  const { complexity, size = 3, probability = 0.7 } = options;
  checkFunction('doubleTournament', 'complexity', complexity);
  checkInteger('doubleTournament', 'size', size, 1);
  checkNumber('doubleTournament', 'probability', probability, 0.5, 1);
  return (population, count, context) => {
    checkSelecting('doubleTournament', population, count);
    return tabulate(count, () => {
      const a = contest(population, size, context);
      const b = contest(population, size, context);
      const isSimpler = complexity(a.genome) <= complexity(b.genome);
      return isSimpler === context.random.chance(probability) ? a : b;
    });
  };
}
