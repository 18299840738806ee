import { tabulate } from '../util/arrays';
import { checkOptions } from '../core/check';
import type { GenericSelection } from '../core/operators';
import { checkSelecting } from './contest';
import type { ProportionalOptions } from './roulette-wheel';
import { checkScaling, fitnessWeights } from './weights';
import { runningTotals, slotAt } from './wheel';

/**
 * Stochastic universal sampling (SUS): one spin of a roulette wheel with evenly spaced pointers.
 *
 * The weights are those of {@link rouletteWheel}, but each member gets its expected number of places
 * to within one: maximising 1, 3, four parents are always one 1 and three 3s, in random order.
 *
 * Source: Baker 1987. Cost: O(n + count).
 *
 * @example
 * ```ts
 * import { bits, evolve, stochasticUniversalSampling } from 'allele';
 *
 * const { best } = evolve({
 *   representation: bits(20),
 *   maximize: (genome) => genome.reduce((sum, bit) => sum + bit),
 *   selection: stochasticUniversalSampling(),
 *   stop: { generations: 20 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Selections
 */
export function stochasticUniversalSampling(options: ProportionalOptions = {}): GenericSelection {
  const caller = 'stochasticUniversalSampling';
  checkOptions(caller, options, ['scaling']);
  const scaling = checkScaling(caller, options.scaling);
  return (population, count, { random, goal }) => {
    checkSelecting(caller, population, count);
    const totals = runningTotals(fitnessWeights(caller, population, goal, scaling));
    const offset = random.float();
    let slot = 0;
    const chosen = tabulate(
      count,
      (i) => population[(slot = slotAt(totals, (i + offset) / count, slot))],
    );
    // In wheel order, a member would mostly be mated with itself.
    return random.shuffle(chosen);
  };
}
