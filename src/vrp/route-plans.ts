import type { ConstrainedFitness } from '../constraint/constrained-fitness';
import { feasibleFirst } from '../constraint/feasible-first';
import { refuse } from '../core/check';
import { minimizing, type Goal } from '../core/goal';
import type { Representation } from '../core/representation';
import { flawInPlan } from './model/check-plan';
import { Model } from './model/model';
import { readProblem } from './model/read-problem';
import type { RoutePlan, VrpProblem } from './problem';
import { fitnessOf, measurePlan, type VrpSolution } from './report';
import {
  checkedPlan,
  never,
  routeExchangeCrossover,
  ruinAndRecreateMutation,
  workshopKey,
} from './route-operators';
import { Workshop } from './search/workshop';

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
   */
  readonly split: (order: readonly number[]) => RoutePlan;
}

function splitOrder(workshop: Workshop, order: readonly number[]): RoutePlan {
  const { model, routes, rebuilder } = workshop;
  const vehicle = model.problem.vehicles.findIndex(({ count }) => count);
  if (flawInPlan(model.problem, [{ vehicle, stops: order }]))
    refuse(
      'split',
      'the order',
      'a list of stops without depots or repeats, which has all that must be served',
      order,
    );
  const sites = order.map((stop) => model.sites[stop]);
  workshop.cut(sites, workshop.strict, never);
  for (const stop of sites)
    if (routes.routeOf[stop] < 0) rebuilder.inserter.insert(stop, model.skipCosts[stop]);
  return routes.plan();
}

export function plansOf(workshop: Workshop): RouteRepresentation {
  const { model } = workshop;
  const carrier = { [workshopKey()]: workshop };
  const own = { representation: carrier as unknown as Representation<RoutePlan> };
  return {
    ...carrier,
    create({ random }) {
      workshop.build(workshop.strict, random, never);
      return workshop.routes.plan();
    },
    validate: (value) => flawInPlan(model.problem, value),
    crossover: routeExchangeCrossover(own),
    mutation: ruinAndRecreateMutation(own),
    goal: feasibleFirst(minimizing),
    fitness: (plan) => fitnessOf(model, checkedPlan('fitness', workshop, plan)),
    measure: (plan) => measurePlan(model, checkedPlan('measure', workshop, plan)),
    split: (order) => splitOrder(workshop, order),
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
  return plansOf(new Workshop(new Model(readProblem('routePlans', problem))));
}
