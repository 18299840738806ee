import type { Algorithm } from '../../core/algorithm';
import { effortSpent } from '../../core/budget';
import { checkInteger } from '../../core/check';
import type { OperatorContext } from '../../core/context';
import type { Individual, Population } from '../../core/individual';
import { keepBest } from '../../core/ranking';
import type { ObjectiveVector } from '../../multi-objective/dominance';
import {
  checkReferenceDirections,
  directionsWithin,
} from '../../multi-objective/reference-directions';
import { orderByAngle } from '../../multi-objective/survival/by-angle';
import { uniformSelection } from '../../selection/uniform-selection';
import { POPULATION_SIZE } from '../stage/first-population';
import { gapsIn, isMeasurable, reframed, type Frame } from './frame';
import {
  assemblePareto,
  checkParetoOptions,
  spreadingSelection,
  type ParetoAlgorithmOptions,
} from './pareto-genetic';

/**
 * Options of {@link rvea}.
 *
 * @category Algorithms
 */
export interface RveaOptions<G, F> extends ParetoAlgorithmOptions<G, F> {
  /** Default: the finest {@link referenceDirections} that do not outnumber the population. */
  readonly referenceDirections?: readonly ObjectiveVector[];
  /** The length of the run, if it has no limit in `evaluations` or `seconds`. Default: 200. */
  readonly generations?: number;
}

/**
 * The reference vector guided algorithm (RVEA): each direction keeps the member that is nearest to the
 * ideal point, with a penalty on its angle that grows over the run.
 *
 * It suits many objectives and a regular front. Places that the directions leave empty go to the
 * runners-up, and the objectives' scales are learnt as in {@link moead}.
 *
 * Source: Cheng, Jin, Olhofer and Sendhoff 2016. Cost: O(m n²) a generation.
 *
 * @example
 * ```ts
 * import { pareto, reals, run, rvea } from 'allele';
 *
 * const representation = reals({ length: 3, min: 0, max: 1 });
 * const goal = pareto(['minimize', 'minimize']);
 * const { front } = run(rvea({ representation, goal }), {
 *   fitness: ([x, y, z]) => [x + y * y, 1 - x + z * z],
 *   stop: { generations: 20 },
 * });
 * console.log(front.length, front[0]?.fitness);
 * ```
 * @category Algorithms
 */
export function rvea<G, F>(options: RveaOptions<G, F>): Algorithm<G, F> {
  const key = { name: 'rvea' };
  checkParetoOptions('rvea', options, ['referenceDirections', 'generations']);
  const { goal, referenceDirections: given, generations = 200 } = options;
  const objectives = goal.directions.length;
  if (given !== undefined) checkReferenceDirections('rvea', given, objectives);
  checkInteger('rvea', 'generations', generations, 1);
  const { populationSize = given?.length ?? POPULATION_SIZE } = options;

  function replacement(
    parents: Population<G, F>,
    offspring: Population<G, F>,
    context: OperatorContext<G, F>,
  ): Individual<G, F>[] {
    const { memory, generation } = context;
    const all = offspring.concat(parents);
    const frame = reframed(memory.get<Frame>(key) ?? { ideal: undefined }, all, goal);
    memory.set(key, frame);
    const members = all.filter(({ fitness }) => isMeasurable(fitness, goal));
    if (members.length <= parents.length) {
      const rest = all.filter(({ fitness }) => !isMeasurable(fitness, goal));
      return members.concat(keepBest(rest, parents.length - members.length, goal));
    }
    const gaps = members.map(({ fitness }) => gapsIn(frame, goal.costs(fitness)));
    const progress = effortSpent(context) || Math.min(1, generation / generations);
    const order = orderByAngle(
      gaps,
      given ?? directionsWithin(objectives, parents.length),
      progress,
    );
    return order.slice(0, parents.length).map((i) => members[i]);
  }

  const algorithm = assemblePareto<G, F>(
    'rvea',
    { ...options, populationSize },
    { selection: spreadingSelection(goal, uniformSelection()), replacement },
  );
  return { ...algorithm, rescored: (state, { memory }) => (memory.set(key, undefined), state) };
}
