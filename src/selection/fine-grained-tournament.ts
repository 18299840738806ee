import { tabulate } from '../util/arrays';
import { checkNumber, checkOptions } from '../core/check';
import type { GenericSelection } from '../core/operators';
import { checkSelecting, contest } from './contest';

/**
 * Options of {@link fineGrainedTournament}.
 *
 * @category Selections
 */
export interface FineGrainedTournamentOptions {
  /** The mean number of entrants, which need not be whole. Default: 5.4. */
  readonly size?: number;
}

/**
 * Fine-grained tournament selection (FGTS): tournaments of two neighbouring sizes, mixed to give any
 * mean size.
 *
 * With size 5.4, 50 parents come from 30 tournaments of 5 and 20 of 6, in random order. Where the
 * split is not whole it is rounded at random, so the mean is right even for one parent at a time.
 *
 * Source: Filipović 2003. Cost: O(size) for each parent.
 *
 * @example
 * ```ts
 * import { bits, evolve, fineGrainedTournament } from 'allele';
 *
 * const { best } = evolve({
 *   representation: bits(20),
 *   maximize: (genome) => genome.reduce((sum, bit) => sum + bit),
 *   selection: fineGrainedTournament({ size: 2.5 }),
 *   stop: { generations: 20 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Selections
 */
export function fineGrainedTournament(
  options: FineGrainedTournamentOptions = {},
): GenericSelection {
  checkOptions('fineGrainedTournament', options, ['size']);
  const { size = 5.4 } = options;
  checkNumber('fineGrainedTournament', 'size', size, 1);
  const small = Math.floor(size);
  return (population, count, context) => {
    checkSelecting('fineGrainedTournament', population, count);
    const expected = count * (size - small);
    let largeLeft = Math.floor(expected) + +context.random.chance(expected % 1);
    return tabulate(count, (i) => {
      const extra = +(largeLeft > 0 && context.random.int(count - i) < largeLeft);
      largeLeft -= extra;
      return contest(population, small + extra, context);
    });
  };
}
