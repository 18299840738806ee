import { checkInteger, checkOptions } from '../../core/check';
import type { PermutationMutation } from '../../core/operators';
import { reordering, swap } from './edits';

/**
 * Options of {@link cycleMutation}.
 *
 * @category Mutations
 */
export interface CycleMutationOptions {
  /** The most elements that move, at least 2. Default: 4. */
  readonly maxLength?: number;
}

/**
 * Cycle mutation: a few elements pass their positions round in a ring.
 *
 * All others keep their positions, so choose it for assignment problems on which swaps get stuck.
 * Each length from 2 to `maxLength` is equally likely, and so is each cycle of that length. The
 * cycle of positions 0, 2, 3 turns `a b c d e` into `c b d a e`.
 *
 * Source: Cicirello 2022. Cost: one copy, and one random number for each moved element.
 *
 * @example
 * ```ts
 * import { createRandom, cycleMutation } from 'allele';
 *
 * const mutate = cycleMutation({ maxLength: 3 });
 * console.log(mutate(['a', 'b', 'c', 'd', 'e', 'f'], { random: createRandom(1) }));
 * ```
 * @category Mutations
 */
export function cycleMutation(options: CycleMutationOptions = {}): PermutationMutation {
  checkOptions('cycleMutation', options, ['maxLength']);
  const { maxLength = 4 } = options;
  checkInteger('cycleMutation', 'maxLength', maxLength, 2);
  return reordering((genome, random) => {
    const count = 2 + random.int(Math.min(maxLength, genome.length) - 1);
    const cycle = random.sample(genome.length, count);
    for (let i = 1; i < count; i++) swap(genome, cycle[i - 1], cycle[i]);
  });
}
