import { checkFunction, checkNumber, refuse } from '../core/check';
import { costOf, type Goal } from '../core/goal';
import type { Population } from '../core/individual';
import { frontsOf } from '../core/ranking';
import { tabulateReals } from '../util/arrays';
import { sumOf } from '../util/vectors';
import { greatest, least, toUnitRange, type Scaling } from './scaling';

/** The rule that {@link rouletteWheel} documents. */
function proportional(scores: readonly number[]): readonly number[] {
  const max = greatest(scores);
  if (least(scores) >= 0) return scores;
  if (max < 0) return scores.map((score) => max / score);
  return toUnitRange(scores).map((lead) => lead + 1 / scores.length);
}

/** Checks a scaling now and its weights whenever it is used. */
export function checkScaling(caller: string, scaling: Scaling | undefined): Scaling {
  if (scaling === undefined) return proportional;
  checkFunction(caller, 'scaling', scaling);
  return (scores) => {
    const weights = scaling(scores);
    if (weights?.length !== scores.length)
      refuse(caller, 'the result of scaling', `${scores.length} weights`, weights);
    for (const weight of weights) checkNumber(caller, 'each weight from scaling', weight, 0);
    return weights;
  };
}

/** A weight from 0 to 1 for each member. The scaling sees only the finite scores. */
export function fitnessWeights<F>(
  caller: string,
  population: Population<unknown, F>,
  goal: Goal<F>,
  scaling: Scaling,
): number[] {
  const cost = costOf(caller, goal);
  const scores = tabulateReals(population.length, (i) => -cost(population[i].fitness));
  const finite = scores.filter(Number.isFinite);
  if (scores.includes(Infinity)) return scores.map((score) => +(score === Infinity));
  if (!finite.length) return scores.map((score) => +(score === -Infinity));
  const weights = scaling(finite);
  const max = greatest(weights);
  let next = 0;
  return tabulateReals(scores.length, (i) =>
    !Number.isFinite(scores[i]) ? 0 : max ? weights[next++] / max : 1,
  );
}

/** The sizes of the groups that tie, among members given best first. A whole front ties. */
function tieSizes<F>(ranked: Population<unknown, F>, { compare, front }: Goal<F>): number[] {
  if (front) return frontsOf(ranked, front).map(({ length }) => length);
  const sizes: number[] = [];
  for (let start = 0, end = 1; start < ranked.length; start = end++) {
    while (end < ranked.length && !compare(ranked[start].fitness, ranked[end].fitness)) end++;
    sizes.push(end - start);
  }
  return sizes;
}

/** A weight for each of the members, given best first. Tied members share their ranks' weights. */
export function rankWeights<F>(
  ranked: Population<unknown, F>,
  goal: Goal<F>,
  weightAt: (rank: number) => number,
): number[] {
  const weights = tabulateReals(ranked.length, weightAt);
  let start = 0;
  for (const size of tieSizes(ranked, goal)) {
    const end = start + size;
    if (size > 1) weights.fill(sumOf(weights.slice(start, end)) / size, start, end);
    start = end;
  }
  return weights;
}
