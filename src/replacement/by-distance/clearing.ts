import { checkInteger, checkOptions, checkPositive } from '../../core/check';
import { ranksAsFailed } from '../../core/goal';
import type { Distance } from '../../core/operators';
import { checkPopulation, sortByFitness } from '../../core/ranking';
import { checkedDistance } from './checked-distance';
import type { DistanceReplacement } from './distance-replacement';

/**
 * Options of {@link clearing}.
 *
 * @category Replacements
 */
export interface ClearingOptions<G> {
  /** How far apart two genomes are. */
  readonly distance: Distance<G>;
  /** Members nearer than this to a niche's best belong to it; about half the distance between peaks suits. */
  readonly radius: number;
  /** Winners in each niche. Default: 1. */
  readonly count?: number;
}

/**
 * Clearing: the best few members of each niche survive ahead of all the others, however fit.
 *
 * Low peaks are kept as surely as high ones. Places left over go to each niche's next best in turn.
 * With radius 2, members at 0, 1 and 5 on a line, best first, survive in the order 0, 5, 1. Failed
 * evaluations found no niche, and come last.
 *
 * Source: Pétrowski 1996. Cost: O(n × niches) distances.
 *
 * @example
 * ```ts
 * import { clearing, euclideanDistance, evolve, reals } from 'allele';
 *
 * const { population } = evolve({
 *   representation: reals({ length: 1, min: 0, max: 1 }),
 *   maximize: ([x]) => Math.sin(5 * Math.PI * x) ** 6,
 *   replacement: clearing({ distance: euclideanDistance(), radius: 0.1 }),
 *   stop: { generations: 10 },
 * });
 * console.log(new Set(population.map(({ genome }) => genome[0].toFixed(1))));
 * ```
 * @category Replacements
 */
export function clearing<G>(options: ClearingOptions<G>): DistanceReplacement<G> {
  checkOptions('clearing', options, ['distance', 'radius', 'count']);
  const distance = checkedDistance('clearing', options.distance);
  const { radius, count = 1 } = options;
  checkPositive('clearing', 'radius', radius);
  checkInteger('clearing', 'count', count, 1);
  return (parents, offspring, { goal }) => {
    checkPopulation('clearing', parents);
    const niches: { readonly centre: G; members: number }[] = [];
    const turnOf = (genome: G): number => {
      const niche = niches.find(({ centre }) => distance(genome, centre) < radius);
      if (!niche) niches.push({ centre: genome, members: 1 });
      return niche ? Math.floor(niche.members++ / count) : 0;
    };
    const turns: (typeof parents)[number][][] = [];
    const ranked = sortByFitness(offspring.concat(parents), goal);
    const hasFailed = ({ fitness }: (typeof parents)[number]): boolean =>
      ranksAsFailed(fitness, goal);
    for (const member of ranked)
      if (!hasFailed(member)) (turns[turnOf(member.genome)] ??= []).push(member);
    return turns.flat().concat(ranked.filter(hasFailed)).slice(0, parents.length);
  };
}
