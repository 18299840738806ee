import type { Distance } from '../../core/operators';

/** A population's entropy, followed as its members are replaced. */
export interface Entropy<G> {
  /** By how much it would rise if the genome took the slot. */
  change(slot: number, genome: G): number;
  replace(slot: number, genome: G): void;
}

/** Rao's quadratic entropy, which is the mean distance between members, up to a constant factor. */
export function quadraticEntropy<G>(genomes: G[], distance: Distance<G>): Entropy<G> {
  return {
    change: (slot, genome) =>
      genomes.reduce(
        (sum, other, i) =>
          i === slot ? sum : sum + distance(genome, other) - distance(genomes[slot], other),
        0,
      ),
    replace: (slot, genome) => void (genomes[slot] = genome),
  };
}

/** -Σ p log p over features, where p is the share of members that have the feature. */
export function featureEntropy<G>(
  genomes: readonly G[],
  features: (genome: G) => Iterable<string | number>,
): Entropy<G> {
  const held = genomes.slice();
  const counts = new Map<string | number, number>();
  // Sets are made when needed: one for each member would outlive the young heap.
  const setOf = (genome: G): Set<string | number> => new Set(features(genome));
  const tally = (genome: G, by: number): void =>
    setOf(genome).forEach((feature) => counts.set(feature, (counts.get(feature) ?? 0) + by));
  const term = (count: number): number =>
    count ? (-count / held.length) * Math.log(count / held.length) : 0;
  const shift = (feature: string | number, by: number): number => {
    const count = counts.get(feature) ?? 0;
    return term(count + by) - term(count);
  };
  for (const genome of held) tally(genome, 1);
  return {
    change(slot, genome) {
      const [last, next] = [setOf(held[slot]), setOf(genome)];
      let change = 0;
      for (const feature of next) if (!last.has(feature)) change += shift(feature, 1);
      for (const feature of last) if (!next.has(feature)) change += shift(feature, -1);
      return change;
    },
    replace(slot, genome) {
      tally(held[slot], -1);
      tally((held[slot] = genome), 1);
    },
  };
}
