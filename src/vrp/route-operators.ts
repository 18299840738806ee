import { checkOptions, refuse } from '../core/check';
import type { RandomContext } from '../core/context';
import type { Crossover, Mutation } from '../core/operators';
import { runToEnd } from '../core/pause';
import type { Representation } from '../core/representation';
import { flawInPlan } from './model/check-plan';
import type { RoutePlan } from './problem';
import { cross } from './search/construction';
import { Workspace } from './search/workspace';

/**
 * What every operator on routes needs.
 *
 * @category Vehicle routing
 */
export interface RouteOperatorOptions {
  /** From {@link routePlans}. */
  readonly representation: Representation<RoutePlan>;
}

/** Registered, so that the CommonJS builds of different entries agree on it. */
export const workspaceKey = (): symbol => Symbol.for('allele.workspace');

export const never = (): boolean => false;

function workspaceIn(caller: string, options: RouteOperatorOptions): Workspace {
  checkOptions(caller, options, ['representation']);
  const { representation } = options;
  const workspace = (representation as unknown as Record<symbol, Workspace> | undefined)?.[
    workspaceKey()
  ];
  return workspace ?? refuse(caller, 'representation', 'one made by routePlans', representation);
}

export function checkedPlan(caller: string, { model }: Workspace, plan: RoutePlan): RoutePlan {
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
  const workspace = workspaceIn(caller, options);
  const driven = (plan: RoutePlan): RoutePlan =>
    checkedPlan(caller, workspace, plan).filter(({ stops }) => stops.length);
  return (a, b, { random }) =>
    runToEnd(cross(workspace, [driven(a), driven(b)], workspace.strict, random, never));
}

/**
 * Ruin and recreate (SISR): about ten stops leave neighbouring routes in strings, and go back one by one where they cost
 * least. It also opens and closes routes, changes vehicles, and takes stops in or leaves them out.
 *
 * Source: the slack induction by string removals of Christiaens and Vanden Berghe 2020.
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
  const workspace = workspaceIn('ruinAndRecreateMutation', options);
  return (plan, { random }) => {
    workspace.load(checkedPlan('ruinAndRecreateMutation', workspace, plan), workspace.strict);
    if (workspace.model.size) workspace.ruinAndRecreate.step(random, Infinity);
    return workspace.routes.plan();
  };
}

/**
 * Granular local search on routes, with SWAP*: it moves and exchanges stops, strings and tails among near stops,
 * until no move helps. A feasible plan stays feasible.
 *
 * The moves are relocate, swap, Or-opt, 2-opt and 2-opt*. One between routes is checked against the windows in constant time.
 *
 * Source: Toth and Vigo 2003; the SWAP* of Vidal 2022.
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
  const workspace = workspaceIn('routeSearchMutation', options);
  return (plan, { random, expired = never }: RandomContext & { expired?: () => boolean }) => {
    workspace.load(checkedPlan('routeSearchMutation', workspace, plan), workspace.strict);
    runToEnd(workspace.search.descend(random, expired));
    return workspace.routes.plan();
  };
}
