import { checkInteger, checkOptions, refuse } from '../core/check';
import { checkGenomeLength } from '../core/limits';
import type { Permutation, Representation } from '../core/representation';
import { greedyPartitionCrossover } from '../crossover/group/greedy-partition-crossover';
import { compactLabels } from '../genome/groups';
import { withStructure } from '../genome/structure';
import { regroupMutation } from '../mutation/group/regroup-mutation';
import { tabulateIntegers } from '../util/arrays';
import { toBounds, validateGenes } from './ranges';
import { sizedGroups } from './sized-groups';

/**
 * Options of {@link groupLabels}.
 *
 * @category Representations
 */
export interface GroupLabelsOptions {
  /** The number of members. */
  readonly length: number;
  /** The most groups. Default: one for each member. */
  readonly maxGroups?: number;
}

/**
 * Options of {@link groupLabels}, for groups of given sizes.
 *
 * @category Representations
 */
export interface GroupSizesOptions {
  /** The number of places in each group. */
  readonly sizes: readonly number[];
  /** The number of members. With fewer members than places, any places may stay free. Default: as many as there are places. */
  readonly length?: number;
}

/**
 * Groups, as a label for each member: of given `sizes`, such as tables, teams or rooms, or of any size.
 *
 * In this form, group `k` has `sizes[k]` places. The default mutation moves one member, in exchange for another if the
 * place is taken, and the default crossover passes on who is together. Both keep the sizes. If no place
 * is free, so does every operator on permutations, and the type refuses the others.
 *
 * @example
 * ```ts
 * import { decodeGroups, groupLabels, optimize } from 'allele';
 *
 * const ages = [8, 35, 70, 9, 36, 72, 10, 38];
 * const spread = (table: number[]) => Math.max(...table.map((i) => ages[i]!)) - Math.min(...table.map((i) => ages[i]!));
 * const { best } = optimize({
 *   representation: groupLabels({ sizes: [3, 3, 2] }),
 *   minimize: (tableOf) => decodeGroups(tableOf).reduce((sum, table) => sum + spread(table), 0),
 * });
 * console.log(best.genome);
 * ```
 * @category Representations
 */
export function groupLabels(options: GroupSizesOptions): Representation<Permutation>;
/**
 * Partitions into groups that have no names, as a label for each member. Defaults:
 * {@link greedyPartitionCrossover} and {@link regroupMutation}.
 *
 * Labels run from 0 to `maxGroups - 1`, and those that the defaults make are compact (see
 * {@link compactLabels}). A random genome spreads the members over `maxGroups` labels or, without
 * that option, over a random number of them. Where it matters which group is which, use `integers`.
 *
 * @example
 * ```ts
 * import { decodeGroups, evolve, groupLabels } from 'allele';
 *
 * const weights = [8, 7, 6, 5, 4, 3, 3];
 * const load = (group: number[]) => group.reduce((sum, i) => sum + weights[i]!, 0);
 * const { best } = evolve({
 *   representation: groupLabels({ length: weights.length, maxGroups: 3 }),
 *   minimize: (labels) => Math.max(...decodeGroups(labels).map(load)),
 *   stop: { generations: 5 },
 * });
 * console.log(decodeGroups(best.genome));
 * ```
 * @category Representations
 */
export function groupLabels(options: GroupLabelsOptions): Representation<readonly number[]>;
export function groupLabels(
  given: GroupLabelsOptions | GroupSizesOptions,
): Representation<readonly number[]> | Representation<Permutation> {
  checkOptions('groupLabels', given, ['length', 'maxGroups', 'sizes']);
  const options = given as GroupLabelsOptions & Partial<GroupSizesOptions>;
  if (options.sizes !== undefined) {
    if (options.maxGroups !== undefined)
      refuse('groupLabels', 'maxGroups', 'left out when sizes is given', options.maxGroups);
    return sizedGroups(options.sizes, options.length);
  }
  const { length } = options;
  checkGenomeLength('groupLabels', 'length', length);
  const { maxGroups = Math.max(length, 1) } = options;
  checkInteger('groupLabels', 'maxGroups', maxGroups, 1);
  const minLabels = options.maxGroups ?? 1;
  const bounds = toBounds('groupLabels', { length, min: 0, max: maxGroups - 1 }, true);
  return withStructure(
    { kind: 'groups', length },
    {
      create: ({ random }) => {
        const count = random.between(minLabels, maxGroups);
        return compactLabels(tabulateIntegers(length, () => random.int(count)));
      },
      validate: (value) => validateGenes(value, bounds),
      crossover: greedyPartitionCrossover(),
      mutation: regroupMutation({ maxGroups }),
      bounds,
    },
  );
}
