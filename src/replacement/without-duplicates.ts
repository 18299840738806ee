/* eslint-disable @typescript-eslint/unified-signatures -- A union would infer the genome from the callback. */
import { checkFunction, checkInteger, checkOptions } from '../core/check';
import type { SelectionContext } from '../core/context';
import type { Goal } from '../core/goal';
import type { Individual } from '../core/individual';
import type { Replacement } from '../core/operators';
import { rankedSlots, sortByFitness } from '../core/ranking';
import { checkKey, type GenomeKey } from '../genome/genome-key';
import { GenomeTable } from '../genome/genome-table';

/**
 * Options of {@link withoutDuplicates}.
 *
 * @category Replacements
 */
export interface WithoutDuplicatesOptions<G> {
  /** What makes two genomes the same. Default: their contents. */
  readonly key?: GenomeKey<G>;
  /** The most members that may share one fitness. Default: no limit. */
  readonly maxEqualFitness?: number;
}

/** Returns a test that counts a member in, unless its genome is in or its fitness is at the cap. */
function createDoor<G, F>(
  key: GenomeKey<G>,
  cap: number | undefined,
): (member: Individual<G, F>) => boolean {
  const genomes = new GenomeTable<true>();
  const fitnesses = new GenomeTable<number>();
  return ({ genome, fitness }) => {
    const seen = genomes.entry(key(genome));
    if (seen.value) return false;
    if (cap !== undefined) {
      // The table tells 0 from -0.
      const equals = fitnesses.entry(fitness === 0 ? 0 : fitness);
      if (equals.value === cap) return false;
      equals.value = (equals.value ?? 0) + 1;
    }
    return (seen.value = true);
  };
}

/**
 * Removes duplicates from what any replacement keeps, and can cap the members of equal fitness.
 *
 * Each surplus copy gives its place to the best parent or child that is not surplus. If none is left
 * the copy stays, so the population never shrinks: survivors a, a, b from candidates a, a, b, c
 * become a, c, b.
 *
 * Cost: O(n × genome length + n log n).
 *
 * @example
 * ```ts
 * import { bits, elitist, evolve, withoutDuplicates } from 'allele';
 *
 * const { best } = evolve({
 *   representation: bits(20),
 *   maximize: (genome) => genome.reduce((sum, bit) => sum + bit),
 *   replacement: withoutDuplicates(elitist({ count: 60 }), { maxEqualFitness: 40 }),
 *   stop: { generations: 20 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Replacements
 */
export function withoutDuplicates<
  G,
  F = number,
  C extends { readonly goal: Goal<F> } = SelectionContext<F>,
>(
  replacement: NoInfer<Replacement<G, F, C>>,
  options?: WithoutDuplicatesOptions<NoInfer<G>>,
): Replacement<G, F, C>;
/** Where its place of use does not give the genome's type, `key` does. */
export function withoutDuplicates<
  G,
  F = number,
  C extends { readonly goal: Goal<F> } = SelectionContext<F>,
>(
  replacement: NoInfer<Replacement<G, F, C>>,
  options?: WithoutDuplicatesOptions<G>,
): Replacement<G, F, C>;
export function withoutDuplicates<
  G,
  F = number,
  C extends { readonly goal: Goal<F> } = SelectionContext<F>,
>(
  replacement: NoInfer<Replacement<G, F, C>>,
  options: WithoutDuplicatesOptions<G> = {},
): Replacement<G, F, C> {
  const caller = 'withoutDuplicates';
  checkFunction(caller, 'replacement', replacement);
  checkOptions(caller, options, ['key', 'maxEqualFitness']);
  const { maxEqualFitness } = options;
  if (maxEqualFitness !== undefined) checkInteger(caller, 'maxEqualFitness', maxEqualFitness, 1);
  const key = checkKey(caller, options.key);
  return (parents, offspring, context) => {
    const survivors = replacement(parents, offspring, context).slice();
    const admit = createDoor<G, F>(key, maxEqualFitness);
    // Best first, since genomes with one key may differ in fitness.
    const surplus = rankedSlots(survivors, context.goal).filter((slot) => !admit(survivors[slot]));
    if (!surplus.length) return survivors;
    const kept = new Set(survivors);
    const others = offspring.concat(parents).filter((member) => !kept.has(member));
    for (const member of sortByFitness(others, context.goal)) {
      if (surplus.length && admit(member)) survivors[surplus.pop() as number] = member;
    }
    return survivors;
  };
}
