import { checkSameLength } from '../../core/check';
import { compact, membersOf } from '../../genome/groups';
import type { Crossover } from '../../core/operators';
import type { Random } from '../../core/random';

const name = 'greedyPartitionCrossover';

/** The position of the greatest size; ties are equally likely. */
function largest(sizes: readonly number[], random: Random): number {
  const most = sizes.reduce((a, b) => Math.max(a, b));
  const tied: number[] = [];
  for (let i = 0; i < sizes.length; i++) if (sizes[i] === most) tied.push(i);
  return random.pick(tied);
}

/** One child of two parents with compact labels, the first of which gives the first group. */
export function inheritGroups(parents: readonly (readonly number[])[], random: Random): number[] {
  const groups = parents.map(membersOf);
  const unplaced = groups.map((own) => own.map((members) => members.length));
  const count = Math.max(groups[0].length, groups[1].length);
  const child = parents[0].map(() => -1);
  for (let label = 0; label < count; label++) {
    const side = label % 2;
    for (const member of groups[side][largest(unplaced[side], random)]) {
      if (child[member] >= 0) continue;
      child[member] = label;
      unplaced[0][parents[0][member]]--;
      unplaced[1][parents[1][member]]--;
    }
  }
  return compact(
    name,
    child.map((label) => (label < 0 ? random.int(count) : label)),
  );
}

/**
 * Greedy partition crossover (GPX): the parents take turns to give the child their largest group of
 * members not yet placed.
 *
 * It passes on who is together, whatever the labels are, so choose it for colouring, clustering and
 * packing. A child has no more groups than the parent with more; members left over join random
 * ones. The first child of `abcd ef gh` and `a bc defgh` is `abcd efgh`.
 *
 * Source: Galinier and Hao 1999. Cost: O(n + k²) for k groups.
 *
 * @example
 * ```ts
 * import { createRandom, greedyPartitionCrossover } from 'allele';
 *
 * const cross = greedyPartitionCrossover();
 * console.log(cross([0, 0, 0, 1, 1, 2], [0, 1, 2, 2, 2, 1], { random: createRandom(1) }));
 * ```
 * @throws If the parents differ in length, or a label is not a whole number of at least 0.
 * @category Crossovers
 */
export function greedyPartitionCrossover(): Crossover<readonly number[]> {
  return (a, b, { random }) => {
    checkSameLength(name, a, b);
    const first = compact(name, a);
    const second = compact(name, b);
    return [inheritGroups([first, second], random), inheritGroups([second, first], random)];
  };
}
