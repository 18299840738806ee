import { tabulate, tabulateReals } from '../util/arrays';
import { checkInteger, checkOptions } from '../core/check';
import { minimizing } from '../core/goal';
import type { GenericSelection } from '../core/operators';
import { checkSelecting, contestBy } from '../selection/contest';
import { measureCrowding } from './crowding-distances';
import { rank } from './non-dominated-sort';
import { checkParetoGoal } from './pareto-goal';

/**
 * Options of {@link crowdedTournament} and {@link objectiveTournament}.
 *
 * @category Selections
 */
export interface ParetoTournamentOptions {
  /** Entrants in each tournament. Default: 2. */
  readonly size?: number;
}

function readSize(caller: string, options: ParetoTournamentOptions): number {
  checkOptions(caller, options, ['size']);
  const { size = 2 } = options;
  checkInteger(caller, 'size', size, 1);
  return size;
}

/**
 * Crowded tournament, the selection of NSGA-II: the entrant in the better front wins, and within a
 * front the one with the greater crowding distance.
 *
 * Of (1,5), (2,3), (4,1) and (3,4), minimised, the two ends beat (2,3), and all three beat (3,4).
 *
 * Source: Deb, Pratap, Agarwal and Meyarivan 2002. Cost: one {@link nonDominatedSort} for each call.
 *
 * @example
 * ```ts
 * import { crowdedTournament, nsga2, run } from 'allele';
 * import { zdt } from 'allele/benchmarks';
 *
 * const { representation, goal, fitness } = zdt(1);
 * const algorithm = nsga2({ representation, goal, selection: crowdedTournament({ size: 4 }) });
 * console.log(run(algorithm, { fitness, stop: { generations: 10 } }).front.length);
 * ```
 * @throws If the goal is not one of several objectives.
 * @category Selections
 */
export function crowdedTournament(options: ParetoTournamentOptions = {}): GenericSelection {
  const size = readSize('crowdedTournament', options);
  return (population, count, { random, goal }) => {
    checkSelecting('crowdedTournament', population, count);
    checkParetoGoal('crowdedTournament', goal);
    const { points, fronts } = rank(population, goal);
    const depth = new Int32Array(points.length);
    const room = tabulateReals(points.length, () => 0);
    fronts.forEach((front, at) => {
      for (const i of front) depth[i] = at;
      measureCrowding(points, front, room);
    });
    const beats = (i: number, j: number): boolean =>
      depth[i] === depth[j] ? room[i] > room[j] : depth[i] < depth[j];
    return tabulate(count, () => contestBy(population, size, random, beats));
  };
}

/**
 * Tournaments on one objective at a time: the first parent is chosen by the first objective, the
 * second by the second, and so on in turn.
 *
 * With two objectives each pair therefore joins a specialist in one with a specialist in the other.
 * The lesser violation wins before the objective is read.
 *
 * Source: Rocha, Goldbarg and Goldbarg 2006. Cost: O(size) for each parent.
 *
 * @example
 * ```ts
 * import { nsga2, objectiveTournament, run } from 'allele';
 * import { zdt } from 'allele/benchmarks';
 *
 * const { representation, goal, fitness } = zdt(1);
 * const algorithm = nsga2({ representation, goal, selection: objectiveTournament() });
 * console.log(run(algorithm, { fitness, stop: { generations: 10 } }).front.length);
 * ```
 * @throws If the goal is not one of several objectives.
 * @category Parts from one paper
 */
export function objectiveTournament(options: ParetoTournamentOptions = {}): GenericSelection {
  const size = readSize('objectiveTournament', options);
  return (population, count, { random, goal }) => {
    checkSelecting('objectiveTournament', population, count);
    checkParetoGoal('objectiveTournament', goal);
    return tabulate(count, (turn) => {
      const k = turn % goal.directions.length;
      return contestBy(population, size, random, (i, j) => {
        const [a, b] = [population[i].fitness, population[j].fitness];
        const order = minimizing.compare(goal.violation(a), goal.violation(b));
        return order ? order < 0 : goal.costs(a)[k] < goal.costs(b)[k];
      });
    });
  };
}
