import type { ConstrainedFitness } from '../constraint/constrained-fitness';
import { refuse } from '../core/check';
import { atOnce, PAUSE, type Pausing } from '../core/pause';
import type { Added } from '../engine/added-fields';
import { solve, solveAsync } from '../engine/solver/frame';
import type { Setting, Solver } from '../engine/solver/solver';
import type { SolverOptions, SolverProgress, SolverResult } from '../engine/solver/solver-types';
import { flawInPlan } from './model/check-plan';
import { Model } from './model/model';
import { readProblem } from './model/read-problem';
import { checkServable } from './model/servable';
import type { RoutePlan, VrpProblem } from './problem';
import { fitnessOf, measurePlan, type VrpSolution } from './report';
import { plansOf } from './route-plans';
import { Workshop } from './search/workshop';
import { routeEvolution, type RouteState } from './solver/route-evolution';

/**
 * Options of {@link solveVrp}. The search paces itself to use whichever limit is nearer.
 *
 * @category Vehicle routing
 */
export interface SolveVrpOptions extends SolverOptions<RoutePlan, VrpProgress> {
  /** A limit on wall-clock time, set-up included. */
  readonly seconds?: number;
  /**
   * A limit on generations, each of up to 1,000 steps of ruin and recreate. Unlike `seconds`, it lets a seed
   * repeat a run. With neither, it is two for each stop, from 100 to 2,000.
   */
  readonly generations?: number;
  /** A cost that is low enough. */
  readonly target?: number;
  /** Routes to start from, such as yesterday's. Stops that they lack are inserted, and the result is no worse. */
  readonly start?: RoutePlan;
}

/**
 * Options of {@link solveVrpAsync}.
 *
 * @category Vehicle routing
 */
export interface SolveVrpAsyncOptions extends SolveVrpOptions {
  /** Ends the run with the best plan so far. Before there is one, the run rejects instead. */
  readonly signal?: AbortSignal;
}

/**
 * A run of {@link solveVrp} after a generation. `progressLine` and `checkpointFile` both take it.
 *
 * @category Vehicle routing
 */
export interface VrpProgress extends SolverProgress {
  /** The best plan so far, with its cost as `fitness.value`. */
  readonly best: { readonly genome: RoutePlan; readonly fitness: ConstrainedFitness };
}

/**
 * What {@link solveVrp} found. If it is not `feasible`, it is the plan that came nearest, and each route says
 * which rules it breaks.
 *
 * @category Vehicle routing
 */
export interface VrpResult
  extends
    VrpSolution,
    SolverResult,
    Added<{
      /** The same plan as a member, which `initial` takes. */
      readonly best?: VrpProgress['best'];
    }> {}

const OPTIONS = ['start'];

/** Finishing a plan and reporting it takes about this long for each stop. */
const SECONDS_TO_END = 5e-6;

type Best = Pick<VrpProgress, 'best'>;
type RouteSolver = Solver<RoutePlan, ConstrainedFitness, RouteState, Best, Best & VrpSolution>;

function checkPlans(caller: string, { problem }: Model, { start, resume }: SolveVrpOptions): void {
  const flaw = start !== undefined && flawInPlan(problem, start, true);
  if (flaw) refuse(caller, 'start', flaw, start);
  if (resume?.algorithm !== 'solveVrp') return;
  const { population, pupil } = resume.state as RouteState;
  for (const plan of [pupil.plan, pupil.best.genome, ...population.map(({ genome }) => genome)]) {
    const misfit = flawInPlan(problem, plan);
    if (misfit) refuse(caller, "the checkpoint's plans", misfit, plan);
  }
}

function* setUp(
  problem: VrpProblem,
  options: SolveVrpOptions,
  { caller, secondsLeft }: Setting,
): Pausing<RouteSolver> {
  const checked = readProblem(caller, problem);
  const secondsToPresent = checked.size * SECONDS_TO_END;
  yield PAUSE;
  const model = new Model(checked, () => secondsLeft() <= secondsToPresent);
  checkServable(caller, model);
  checkPlans(caller, model, options);
  const workshop = new Workshop(model);
  return {
    algorithm: routeEvolution(workshop, {
      representation: plansOf(workshop),
      start: options.start,
    }),
    fitness: (plan) => fitnessOf(model, plan),
    fitnessAt: (value) => ({ value, violation: 0 }),
    defaultLimits: { generations: Math.max(100, Math.min(2000, 2 * model.size)) },
    secondsToPresent,
    describe: ({ best }) => atOnce({ best }),
    present({ best }) {
      const plan = best.genome.toSorted((a, b) => a.vehicle - b.vehicle || a.stops[0] - b.stops[0]);
      return atOnce({ ...measurePlan(model, plan), best });
    },
  };
}

/**
 * Finds cheap routes for a vehicle routing problem (VRP): with capacities (CVRP), time windows (VRPTW), a mixed
 * fleet, several depots, open routes, and stops that may be left out.
 *
 * It is a hybrid genetic search whose members are annealed by ruin and recreate.
 *
 * @example
 * ```ts
 * import { solveVrp } from 'allele/vrp';
 *
 * const problem = { points: [[0, 0], [1, 3], [2, 3], [-4, 0], [-4, 1]], demands: [0, 1, 1, 1, 1], vehicles: [{ capacity: 2 }] };
 * const { routes, cost, feasible } = solveVrp(problem, { seed: 1 });
 * console.log(routes.map(({ stops }) => stops), cost, feasible); // 1 with 2, and 3 with 4
 * ```
 * @throws If no vehicle can serve some stop that must be served. The error's `stops` lists each `location` and `reason`.
 * @category Vehicle routing
 */
export function solveVrp(problem: VrpProblem, options: SolveVrpOptions = {}): VrpResult {
  return solve(
    'solveVrp',
    (setting: Setting) => setUp(problem, options, setting),
    options,
    OPTIONS,
  );
}

/**
 * {@link solveVrp}, with the same result, but it lets the event loop turn and obeys a signal.
 *
 * @example
 * ```ts
 * import { solveVrpAsync } from 'allele/vrp';
 *
 * const problem = { points: [[0, 0], [1, 3], [2, 3], [-4, 0], [-4, 1]], demands: [0, 1, 1, 1, 1], vehicles: [{ capacity: 2 }] };
 * console.log((await solveVrpAsync(problem, { signal: AbortSignal.timeout(5000) })).cost);
 * ```
 * @category Vehicle routing
 */
export async function solveVrpAsync(
  problem: VrpProblem,
  options: SolveVrpAsyncOptions = {},
): Promise<VrpResult> {
  return solveAsync(
    'solveVrpAsync',
    (setting: Setting) => setUp(problem, options, setting),
    options,
    OPTIONS,
  );
}
