import { boundsOptions, type BoundsOptions } from '../../genome/bounds';
import { checkNumber, checkOptions } from '../../core/check';
import { toGene, toPosition } from '../../genome/genes';
import { numericCrossover, type NumericCrossover } from './numeric-crossover';

/**
 * Options of {@link simulatedBinaryCrossover}.
 *
 * @category Crossovers
 */
export interface SimulatedBinaryCrossoverOptions extends BoundsOptions {
  /** The distribution index: the higher, the nearer the children to the parents. Default: 15. */
  readonly eta?: number;
  /** The probability that each gene is crossed. Default: 0.5. */
  readonly rate?: number;
}

/**
 * A child's distance from the parents' midpoint, in units of a parent's, for a uniform `u`. The
 * distribution is cut off at `limit`, where the bound lies.
 */
export function spreadFactor(limit: number, eta: number, u: number): number {
  // In V8 an exponential of a logarithm takes half the time of `**`, which is most of SBX's cost.
  const mass = u * (limit === Infinity ? 2 : 2 - Math.exp(-(eta + 1) * Math.log(limit)));
  return Math.exp(Math.log(mass <= 1 ? mass : 1 / (2 - mass)) / (eta + 1));
}

/**
 * Simulated binary crossover (SBX): each child's gene lies near one parent's, at a distance
 * proportional to the gap between the parents.
 *
 * It is the usual crossover for reals, above all with several objectives. Far from the bounds the
 * children keep the parents' mean: a spread of 1.1 turns 2 and 4 into 1.9 and 4.1. Either child is
 * as likely to get the lower value. It also works without bounds.
 *
 * Source: Deb and Agrawal 1995, in the bounded form of NSGA-II. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom, simulatedBinaryCrossover } from 'allele';
 *
 * const cross = simulatedBinaryCrossover({ min: 0, max: 10, rate: 1 });
 * console.log(cross([2, 2], [4, 9], { random: createRandom(1) }));
 * ```
 * @throws If the parents differ in length.
 * @category Crossovers
 */
export function simulatedBinaryCrossover(
  options: SimulatedBinaryCrossoverOptions = {},
): NumericCrossover {
  const caller = 'simulatedBinaryCrossover';
  checkOptions(caller, options, ['eta', 'rate', ...boundsOptions]);
  const { eta = 15, rate = 0.5 } = options;
  checkNumber(caller, 'eta', eta, 0);
  checkNumber(caller, 'rate', rate, 0, 1);
  // A bound this many half-gaps away cuts off less of the distribution than a double can show.
  const far = 2 ** (54 / (eta + 1));
  return numericCrossover(caller, options, (c, d, bounds, random) => {
    for (let i = 0; i < c.length; i++) {
      if (c[i] === d[i] || !random.chance(rate)) continue;
      const lower = toPosition(Math.min(c[i], d[i]), bounds);
      const upper = toPosition(Math.max(c[i], d[i]), bounds);
      const half = (upper - lower) / 2;
      if (half === 0) continue;
      const u = random.float();
      const below = 1 + (lower - toPosition(bounds.min[i], bounds)) / half;
      const above = 1 + (toPosition(bounds.max[i], bounds) - upper) / half;
      const down = spreadFactor(below > far ? Infinity : below, eta, u);
      const up =
        below > far && above > far ? down : spreadFactor(above > far ? Infinity : above, eta, u);
      const low = toGene(lower + half * (1 - down), i, bounds, random);
      const high = toGene(upper - half * (1 - up), i, bounds, random);
      const swapped = random.int(2);
      c[i] = swapped ? high : low;
      d[i] = swapped ? low : high;
    }
  });
}
