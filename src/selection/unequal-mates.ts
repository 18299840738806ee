import { checkFunction, checkInteger, checkOptions } from '../core/check';
import type { SelectionContext } from '../core/context';
import type { Selection } from '../core/operators';
import { sameGenome } from '../genome/equality';
import { tabulate } from '../util/arrays';

/**
 * Options of {@link unequalMates}.
 *
 * @category Selections
 */
export interface UnequalMatesOptions {
  /** The most times that a mate is drawn again. Default: 10. */
  readonly attempts?: number;
}

/**
 * A mating filter on any selection: a second parent as fit as the first is drawn again.
 *
 * Equal fitness is a cheap sign of equal genomes, whose crossing makes nothing new. When the attempts
 * run out, as in a population that all ties, the pair stands.
 *
 * Cost: at most `attempts` further calls of the selection.
 *
 * @example
 * ```ts
 * import { bits, evolve, tournament, unequalMates } from 'allele';
 *
 * const { best } = evolve({
 *   representation: bits(20),
 *   maximize: (genome) => genome.reduce((sum, bit) => sum + bit),
 *   selection: unequalMates(tournament({ size: 2 })),
 *   stop: { generations: 20 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Selections
 */
export function unequalMates<G, F = number, C extends SelectionContext<F> = SelectionContext<F>>(
  selection: NoInfer<Selection<G, F, C>>,
  options: UnequalMatesOptions = {},
): Selection<G, F, C> {
  checkFunction('unequalMates', 'selection', selection);
  checkOptions('unequalMates', options, ['attempts']);
  const { attempts = 10 } = options;
  checkInteger('unequalMates', 'attempts', attempts, 1);
  return (population, count, context) => {
    const parents = selection(population, count, context).slice();
    const { compare, front } = context.goal;
    // With several objectives, two fitnesses that trade off are neither ranked nor equal.
    const equal = front ? sameGenome : (a: F, b: F): boolean => !compare(a, b);
    const isTied = (mate: number): boolean =>
      equal(parents[mate - 1].fitness, parents[mate].fitness);
    let tied = tabulate(count >> 1, (pair) => 2 * pair + 1).filter(isTied);
    for (let attempt = 0; attempt < attempts && tied.length; attempt++) {
      const mates = selection(population, tied.length, context);
      tied.forEach((place, i) => (parents[place] = mates[i]));
      tied = tied.filter(isTied);
    }
    return parents;
  };
}
