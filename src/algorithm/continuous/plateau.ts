import type { StepContext } from '../../core/context';
import { ranksAsFailed, type Goal } from '../../core/goal';
import type { Individual, Population } from '../../core/individual';
import { worstIndex } from '../../core/ranking';

/** True if a fitness is a failure, or is infinitely bad. */
function isHopeless<F>(fitness: F, goal: Goal<F>): boolean {
  const { violation } = fitness as { violation?: unknown };
  return (
    ranksAsFailed(fitness, goal) || violation === Infinity || goal.cost?.(fitness) === Infinity
  );
}

/**
 * True if the fitnesses give no hint of a direction: all are hopeless, or all tie and the run has
 * never gained. Fresh random genomes are then worth more than steps from these.
 */
export function isLost<F>(population: Population<unknown, F>, context: StepContext<F>): boolean {
  const { goal, generation, stagnation } = context;
  if (population.every(({ fitness }) => isHopeless(fitness, goal))) return true;
  const ties = ({ fitness }: Individual<unknown, F>): boolean =>
    !goal.compare(fitness, population[0].fitness);
  return !goal.front && population.length > 1 && stagnation >= generation && population.every(ties);
}

/** Returns a test for fitnesses that are hopeless, or no better than a plateau that holds most of these members. */
export function deadEnd<F>(
  population: Population<unknown, F>,
  goal: Goal<F>,
): (fitness: F) => boolean {
  const worst = population[worstIndex(population, goal)].fitness;
  const stuck = population.filter(({ fitness }) => !goal.compare(fitness, worst)).length;
  const isPlateau = !goal.front && stuck > population.length / 2 && stuck < population.length;
  return (fitness) => isHopeless(fitness, goal) || (isPlateau && goal.compare(fitness, worst) >= 0);
}
