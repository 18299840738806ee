import { checkSameLength } from '../../core/check';
import type { Bounds, BoundsContext } from '../../core/context';
import type { Random } from '../../core/random';
import { boundsReader, type BoundsOptions, type Needs } from '../../genome/bounds';
import { confine } from '../../genome/genes';
import { givingCopies } from '../../genome/in-place';

/**
 * A crossover of numbers. Its two children are within the bounds even if the parents were not.
 *
 * @category Core
 */
export type NumericCrossover = (
  a: readonly number[],
  b: readonly number[],
  context: BoundsContext,
) => [readonly number[], readonly number[]];

/** Makes a crossover in which `mix` turns valid copies of the two parents into the children. */
export function numericCrossover(
  caller: string,
  options: BoundsOptions,
  mix: (c: number[], d: number[], bounds: Bounds, random: Random) => void,
  needs?: Needs,
): NumericCrossover {
  const readBounds = boundsReader(caller, options, needs);
  return givingCopies<NumericCrossover>((a, b, context) => {
    checkSameLength(caller, a, b);
    const bounds = readBounds(a.length, context);
    const c = confine(caller, a.slice(), bounds);
    const d = confine(caller, b.slice(), bounds);
    mix(c, d, bounds, context.random);
    return [c, d];
  });
}
