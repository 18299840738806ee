import type { ConstrainedFitness } from '../constraint/constrained-fitness';
import { feasibleFirst } from '../constraint/feasible-first';
import { refuse } from '../core/check';
import { minimizing, type Goal } from '../core/goal';
import { runToEnd } from '../core/pause';
import type { Representation } from '../core/representation';
import { flawInPlan } from './model/check-plan';
import { buildModel } from './model/model';
import { readProblem } from './model/read-problem';
import type { RoutePlan, VrpProblem } from './problem';
import { fitnessOf, measurePlan, type VrpSolution } from './report';
import {
  checkedPlan,
  never,
  routeExchangeCrossover,
  ruinAndRecreateMutation,
  workspaceKey,
} from './route-operators';
import { construct } from './search/construction';
import { split } from './search/split';
import { Workspace } from './search/workspace';

/**
 * The plans of one problem, with the means to score them.
 *
 * @category Vehicle routing
 */
export interface RouteRepresentation extends Representation<RoutePlan> {
  /** Feasible plans first, and then the cheapest. */
  readonly goal: Goal<ConstrainedFitness>;
  /** A plan's cost, and the sum of the amounts by which it breaks rules. */
  readonly fitness: (plan: RoutePlan) => ConstrainedFitness;
  /** A plan's loads, times, costs and broken rules, as {@link solveVrp} gives them. */
  readonly measure: (plan: RoutePlan) => VrpSolution;
  /**
   * Split: cuts an order of stops into the cheapest feasible routes that keep it, so that a `permutation` can
   * stand for a plan. It takes linear time for one kind of vehicle with no rules about time. If the fleet cannot
   * take them all in that order, the rest are inserted where they break the rules least.
   *
   * Source: Prins 2004; the linear form of Vidal 2016.
   */
  readonly split: (order: readonly number[]) => RoutePlan;
}

function splitOrder(workspace: Workspace, order: readonly number[]): RoutePlan {
  const { model, routes, inserter } = workspace;
  const vehicle = model.problem.vehicles.findIndex(({ count }) => count);
  if (flawInPlan(model.problem, [{ vehicle, stops: order }]))
    refuse(
      'split',
      'the order',
      'a list of stops without depots or repeats, which has all that must be served',
      order,
    );
  const sites = order.map((stop) => model.sites[stop]);
  workspace.load(runToEnd(split(model, routes.timetable, sites, never)), workspace.strict);
  for (const stop of sites)
    if (routes.routeOf[stop] < 0) inserter.insert(stop, model.skipCosts[stop]);
  return routes.plan();
}

export function plansOf(workspace: Workspace): RouteRepresentation {
  const { model } = workspace;
  const carrier = { [workspaceKey()]: workspace };
  const own = { representation: carrier as unknown as Representation<RoutePlan> };
  return {
    ...carrier,
    create({ random }) {
      runToEnd(construct(workspace, workspace.strict, random, never));
      return workspace.routes.plan();
    },
    validate: (value) => flawInPlan(model.problem, value),
    crossover: routeExchangeCrossover(own),
    mutation: ruinAndRecreateMutation(own),
    goal: feasibleFirst(minimizing),
    fitness: (plan) => fitnessOf(model, checkedPlan('fitness', workspace, plan)),
    measure: (plan) => measurePlan(model, checkedPlan('measure', workspace, plan)),
    split: (order) => splitOrder(workspace, order),
  };
}

/**
 * The plans of a vehicle routing problem, for composing a search of your own. Defaults:
 * {@link routeExchangeCrossover} and {@link ruinAndRecreateMutation}.
 *
 * Every plan serves each stop that must be served, within the fleet. The operators break a rule on load or time
 * only where they find no other way. A random plan is built greedily.
 *
 * @example
 * ```ts
 * import { evolve } from 'allele';
 * import { routePlans } from 'allele/vrp';
 *
 * const problem = { points: [[0, 0], [1, 3], [2, 3], [-4, 0], [-4, 1]], demands: [0, 1, 1, 1, 1], vehicles: [{ capacity: 2 }] };
 * const representation = routePlans(problem);
 * const { goal, fitness, measure } = representation;
 * const { best } = evolve({ representation, goal, fitness, stop: { generations: 5 } });
 * console.log(measure(best.genome).routes);
 * ```
 * @category Vehicle routing
 */
export function routePlans(problem: VrpProblem): RouteRepresentation {
  return plansOf(new Workspace(runToEnd(buildModel(readProblem('routePlans', problem)))));
}
