import type { Goal } from '../core/goal';
import type { Population } from '../core/individual';
import { bestOf, worstIndex } from '../core/ranking';

/**
 * A population's fitnesses in summary, in the user's units. With several objectives all are NaN.
 *
 * @category Running
 */
export interface Statistics {
  /** The fitness of the best member. */
  readonly best: number;
  /** The fitness of the worst member. */
  readonly worst: number;
  /** The mean of the finite fitnesses. */
  readonly mean: number;
  /** Their standard deviation, dividing by their number. */
  readonly deviation: number;
  /** With constraints: by how much the best member breaks them. Zero or less is feasible. */
  readonly violation?: number;
}

/**
 * Summarises a population's fitnesses. Drivers offer this for each generation.
 *
 * @category For algorithm writers
 */
export function fitnessStatistics<F>(
  population: Population<unknown, F>,
  goal: Goal<F>,
): Statistics {
  const { value } = goal;
  if (!value || !population.length) return { best: NaN, worst: NaN, mean: NaN, deviation: NaN };
  let count = 0;
  let sum = 0;
  let squares = 0;
  // Summing differences from the first value avoids cancellation when fitnesses are large and close.
  let origin = 0;
  for (const { fitness } of population) {
    const x = value(fitness);
    if (!Number.isFinite(x)) continue;
    if (!count++) origin = x;
    sum += x - origin;
    squares += (x - origin) ** 2;
  }
  const shift = sum / count;
  const { fitness } = bestOf(population, goal);
  const violation = (fitness as { readonly violation?: number } | undefined)?.violation;
  return {
    ...(violation !== undefined && { violation }),
    best: value(fitness),
    worst: value(population[worstIndex(population, goal)].fitness),
    mean: origin + shift,
    deviation: Math.sqrt(Math.max(0, squares / count - shift ** 2)),
  };
}
