import { indices, tabulateReals } from '../../util/arrays';
import { checkInteger, checkOptions } from '../../core/check';
import { ranksAsFailed } from '../../core/goal';
import type { Population } from '../../core/individual';
import type { Distance } from '../../core/operators';
import { checkPopulation, sortByFitness } from '../../core/ranking';
import { checkedDistance } from './checked-distance';
import type { DistanceReplacement } from './distance-replacement';

/**
 * Options of {@link qualityAndDiversity}.
 *
 * @category Replacements
 */
export interface QualityAndDiversityOptions<G> {
  /** How far apart two genomes are. */
  readonly distance: Distance<G>;
  /**
   * How many of the best are safe unless they are clones. More gives diversity less weight: HGS has 4,
   * with which the population may settle on one peak. Default: 1.
   */
  readonly eliteSize?: number;
  /** Over how many nearest members a member's diversity is measured. Default: 5. */
  readonly neighbours?: number;
}

/** A member still in the running. */
interface Candidate {
  /** Its place among all candidates by fitness. */
  readonly place: number;
  /** Its distance from each place. */
  readonly gaps: readonly number[];
  /** The nearest places still in, nearest first. */
  nearest: number[];
  /** The other places, nearest last. Those that are out are skipped on their way to `nearest`. */
  readonly farther: number[];
  /** The sum of its distances from `nearest`. */
  room: number;
}

function measure<G>(ranked: Population<G, unknown>, distance: Distance<G>): Candidate[] {
  const table = ranked.map(({ genome }, i) =>
    tabulateReals(i, (j) => distance(genome, ranked[j].genome)),
  );
  return table.map((gaps, place) => {
    for (let j = place; j < table.length; j++) gaps.push(j === place ? 0 : table[j][place]);
    const farther = indices(table.length)
      .filter((other) => other !== place)
      .sort((a, b) => gaps[b] - gaps[a]);
    return { place, gaps, nearest: [], farther, room: 0 };
  });
}

function findNearest(candidate: Candidate, isOut: readonly boolean[], neighbours: number): void {
  const { gaps, farther } = candidate;
  const nearest = candidate.nearest.filter((place) => !isOut[place]);
  while (nearest.length < neighbours && farther.length) {
    const place = farther.pop() as number;
    if (!isOut[place]) nearest.push(place);
  }
  candidate.nearest = nearest;
  candidate.room = nearest.reduce((sum, place) => sum + gaps[place], 0);
}

/** Of candidates given best first, the one to drop: the worst clone, or else the worst by summed rank. */
function weakest(candidates: readonly Candidate[], eliteSize: number): number {
  const clone = candidates.findLastIndex(({ gaps, nearest }) => gaps[nearest[0]] === 0);
  if (clone > 0) return clone;
  const weight = Math.max(0, 1 - eliteSize / candidates.length);
  const scores = indices(candidates.length);
  indices(candidates.length)
    .sort((a, b) => candidates[b].room - candidates[a].room || a - b)
    .forEach((i, rank) => (scores[i] += weight * rank));
  return scores.reduce((worst, score, i) => (score >= scores[worst] ? i : worst), 0);
}

/**
 * Replacement by quality and diversity, the biased fitness of hybrid genetic search (HGS): the member
 * with the worst sum of fitness rank and diversity rank is dropped, until the rest fit.
 *
 * Failed evaluations go first, then clones, and the best always survives. Ranks need no radius and no scale, so this is a good
 * first choice for routing and scheduling. Of members at 0, 1, 2 and 9 on a line, best first, with one
 * elite and one neighbour, the one at 2 is dropped.
 *
 * Source: Vidal, Crainic, Gendreau, Lahrichi and Rei 2012. Cost: O(n²) distances, O(n² log n) time.
 *
 * @example
 * ```ts
 * import { euclideanDistance, evolve, qualityAndDiversity, reals } from 'allele';
 *
 * const { population } = evolve({
 *   representation: reals({ length: 1, min: 0, max: 1 }),
 *   maximize: ([x]) => Math.sin(5 * Math.PI * x) ** 6,
 *   replacement: qualityAndDiversity({ distance: euclideanDistance() }),
 *   stop: { generations: 10 },
 * });
 * console.log(new Set(population.map(({ genome }) => genome[0].toFixed(1))));
 * ```
 * @category Replacements
 */
export function qualityAndDiversity<G>(
  options: QualityAndDiversityOptions<G>,
): DistanceReplacement<G> {
  const caller = 'qualityAndDiversity';
  checkOptions(caller, options, ['distance', 'eliteSize', 'neighbours']);
  const distance = checkedDistance(caller, options.distance);
  const { eliteSize = 1, neighbours = 5 } = options;
  checkInteger(caller, 'eliteSize', eliteSize, 1);
  checkInteger(caller, 'neighbours', neighbours, 1);
  return (parents, offspring, { goal }) => {
    checkPopulation(caller, parents);
    const ranked = sortByFitness(offspring.concat(parents), goal);
    // Failed evaluations go first, however far they are from the rest.
    const hasFailed = (i: number): boolean => ranksAsFailed(ranked[i].fitness, goal);
    while (ranked.length > parents.length && hasFailed(ranked.length - 1)) ranked.pop();
    const candidates = measure(ranked, distance);
    const isOut = ranked.map(() => false);
    for (const candidate of candidates) findNearest(candidate, isOut, neighbours);
    while (candidates.length > parents.length) {
      const [{ place }] = candidates.splice(weakest(candidates, eliteSize), 1);
      isOut[place] = true;
      for (const candidate of candidates)
        if (candidate.nearest.includes(place)) findNearest(candidate, isOut, neighbours);
    }
    return candidates.map(({ place }) => ranked[place]);
  };
}
