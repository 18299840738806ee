import type { ConstrainedFitness } from '../constraint/constrained-fitness';
import { feasibleFirst } from '../constraint/feasible-first';
import { checkOptions, refuse } from '../core/check';
import type { RandomContext } from '../core/context';
import { minimizing, type Goal } from '../core/goal';
import type { Crossover, Mutation } from '../core/operators';
import type { Representation } from '../core/representation';
import { flawInPlan } from './model/check-plan';
import { Model } from './model/model';
import { readProblem } from './model/read-problem';
import type { RoutePlan, VrpProblem } from './problem';
import { fitnessOf, measurePlan, type VrpSolution } from './report';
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

/**
 * What every operator on routes needs.
 *
 * @category Vehicle routing
 */
export interface RouteOperatorOptions {
  /** From {@link routePlans}. */
  readonly representation: Representation<RoutePlan>;
}

const WORKSHOP = '~workshop';
const never = (): boolean => false;

function workshopIn(caller: string, options: RouteOperatorOptions): Workshop {
  checkOptions(caller, options, ['representation']);
  const { representation } = options;
  const open = (representation as unknown as Record<string, () => Workshop> | undefined)?.[
    WORKSHOP
  ];
  return open?.() ?? refuse(caller, 'representation', 'one made by routePlans', representation);
}

function checked(caller: string, { model }: Workshop, plan: RoutePlan): RoutePlan {
  const flaw = flawInPlan(model.problem, plan);
  return flaw ? refuse(caller, 'the plan', flaw, plan) : plan;
}

/**
 * Selective route exchange (SREX): some neighbouring routes of one parent give way to the other's routes in the
 * same area, and the stops that are then missing go where they cost least.
 *
 * Source: Nagata and Kobayashi 2010.
 *
 * @example
 * ```ts
 * import { createRandom } from 'allele';
 * import { routeExchangeCrossover, routePlans } from 'allele/vrp';
 *
 * const problem = { points: [[0, 0], [1, 3], [2, 3], [-4, 0], [-4, 1]], demands: [0, 1, 1, 1, 1], vehicles: [{ capacity: 2 }] };
 * const representation = routePlans(problem);
 * const [a, b] = [representation.split([1, 2, 3, 4]), representation.split([1, 3, 4, 2])];
 * console.log(routeExchangeCrossover({ representation })(a, b, { random: createRandom(1) }));
 * ```
 * @category Vehicle routing
 */
export function routeExchangeCrossover(options: RouteOperatorOptions): Crossover<RoutePlan> {
  const caller = 'routeExchangeCrossover';
  const workshop = workshopIn(caller, options);
  const driven = (plan: RoutePlan): RoutePlan =>
    checked(caller, workshop, plan).filter(({ stops }) => stops.length);
  return (a, b, { random }) => workshop.cross(driven(a), driven(b), workshop.strict, random, never);
}

/**
 * Ruin and recreate: about ten stops leave neighbouring routes in strings, and go back one by one where they cost
 * least. It also opens and closes routes, changes vehicles, and takes stops in or leaves them out.
 *
 * Source: Christiaens and Vanden Berghe 2020.
 *
 * @example
 * ```ts
 * import { createRandom } from 'allele';
 * import { routePlans, ruinAndRecreateMutation } from 'allele/vrp';
 *
 * const problem = { points: [[0, 0], [1, 3], [2, 3], [-4, 0], [-4, 1]], demands: [0, 1, 1, 1, 1], vehicles: [{ capacity: 2 }] };
 * const representation = routePlans(problem);
 * const mutate = ruinAndRecreateMutation({ representation });
 * console.log(mutate(representation.split([1, 3, 2, 4]), { random: createRandom(1) }));
 * ```
 * @category Vehicle routing
 */
export function ruinAndRecreateMutation(options: RouteOperatorOptions): Mutation<RoutePlan> {
  const workshop = workshopIn('ruinAndRecreateMutation', options);
  return (plan, { random }) => {
    workshop.load(checked('ruinAndRecreateMutation', workshop, plan), workshop.strict);
    if (workshop.model.size) workshop.rebuilder.step(random, Infinity);
    return workshop.routes.plan();
  };
}

/**
 * Granular local search on routes, with SWAP*: it moves and exchanges stops, strings and tails among near stops,
 * until no move helps. A feasible plan stays feasible.
 *
 * A move between routes is checked against the windows in constant time.
 *
 * Source: Vidal, Crainic, Gendreau and Prins 2013; Vidal 2022.
 *
 * @example
 * ```ts
 * import { createRandom } from 'allele';
 * import { routePlans, routeSearchMutation } from 'allele/vrp';
 *
 * const problem = { points: [[0, 0], [1, 3], [2, 3], [-4, 0], [-4, 1]], demands: [0, 1, 1, 1, 1], vehicles: [{ capacity: 2 }] };
 * const representation = routePlans(problem);
 * const improve = routeSearchMutation({ representation });
 * console.log(improve(representation.split([1, 3, 2, 4]), { random: createRandom(1) }));
 * ```
 * @category Vehicle routing
 */
export function routeSearchMutation(options: RouteOperatorOptions): Mutation<RoutePlan> {
  const workshop = workshopIn('routeSearchMutation', options);
  return (plan, { random, expired = never }: RandomContext & { expired?: () => boolean }) => {
    workshop.load(checked('routeSearchMutation', workshop, plan), workshop.strict);
    workshop.search.descend(random, expired);
    return workshop.routes.plan();
  };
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
  const carrier = { [WORKSHOP]: () => workshop };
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
    fitness: (plan) => fitnessOf(model, checked('fitness', workshop, plan)),
    measure: (plan) => measurePlan(model, checked('measure', workshop, plan)),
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
