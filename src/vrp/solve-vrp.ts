import type { ConstrainedFitness } from '../constraint/constrained-fitness';
import { refuse } from '../core/check';
import { atOnce, PAUSE, type Pausing } from '../core/pause';
import { solve, solveAsync } from '../engine/solver/frame';
import { nameGiven } from '../engine/solver/read-options';
import type { Setting, Solver } from '../engine/solver/solver';
import type { SolverOptions, SolverProgress, SolverResult } from '../engine/solver/solver-types';
import { clamp } from '../genome/genes';
import { flawInPlan } from './model/check-plan';
import { buildModel } from './model/model';
import { readProblemWithPauses, type Problem } from './model/read-problem';
import { checkServable } from './model/servable';
import type { RoutePlan, VrpProblem } from './problem';
import { fitnessOf, measurePlan, type VrpSolution } from './report';
import { Workspace } from './search/workspace';
import { routeEvolution } from './solver/route-evolution';
import { stepsPerGeneration } from './solver/schedule';
import { readState, type StoredState } from './solver/state';

/**
 * Options of {@link solveVrp}. The search paces itself to use whichever limit is nearest. An evaluation is a step of
 * ruin and recreate. `stop.stagnation` waits until the plan that is being annealed has cooled.
 *
 * @category Vehicle routing
 */
export interface SolveVrpOptions extends SolverOptions<RoutePlan, VrpProgress> {
  /** A limit on wall-clock time, set-up included. */
  readonly seconds?: number;
  /**
   * A limit on generations, each of up to 1,000 steps of ruin and recreate. Unlike `seconds`, it lets a seed
   * repeat a run. With no other rule but a target, it is two for each stop, from 100 to 2,000.
   */
  readonly generations?: number;
  /** A cost that is low enough. */
  readonly target?: number;
  /** Routes to start from, such as yesterday's. Stops that they lack are inserted, and the result is no worse. `initial` takes several. */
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
export interface VrpResult extends VrpSolution, SolverResult<VrpProgress['best']> {}

const OPTIONS = ['start'];

/** Finishing a plan and reporting it takes about this long for each stop. */
const SECONDS_TO_END = 5e-6;
/** The generations of a run with no rule: seconds for a small problem, and a minute or two for a large one. */
const DEFAULT_GENERATIONS = { forEachStop: 2, fewest: 100, most: 2000 };

type Best = Pick<VrpProgress, 'best'>;
type RouteSolver = Solver<RoutePlan, ConstrainedFitness, StoredState, Best, Best & VrpSolution>;

/** `start` and `initial` together. They may lack stops. */
function* readPlans(
  problem: Problem,
  start: unknown,
  { caller, initial }: Setting,
): Pausing<RoutePlan[]> {
  const named = nameGiven(start, initial);
  for (const [name, plan] of named) {
    const flaw = flawInPlan(problem, plan, true);
    if (flaw) refuse(caller, name, flaw, plan);
    yield PAUSE;
  }
  return named.map(([, plan]) => plan as RoutePlan);
}

function* checkStoredPlans(problem: Problem, { caller, resume }: Setting): Pausing<void> {
  if (resume?.algorithm !== 'solveVrp') return;
  const { population, current, waiting = [] } = readState(resume.state as StoredState);
  const members = [current.best, ...population, ...waiting];
  for (const plan of [current.plan, ...members.map(({ genome }) => genome)]) {
    const flaw = flawInPlan(problem, plan);
    if (flaw) refuse(caller, "the checkpoint's plans", flaw, plan);
    yield PAUSE;
  }
}

function* setUp(
  given: VrpProblem,
  options: SolveVrpOptions,
  setting: Setting,
): Pausing<RouteSolver> {
  const { caller, secondsLeft, meter } = setting;
  const problem = yield* readProblemWithPauses(caller, given);
  const secondsToPresent = problem.size * SECONDS_TO_END;
  yield PAUSE;
  const model = yield* buildModel(problem, () => secondsLeft() <= secondsToPresent);
  yield* checkServable(caller, model);
  const initial = yield* readPlans(problem, options.start, setting);
  yield* checkStoredPlans(problem, setting);
  const workspace = new Workspace(model);
  yield PAUSE;
  const { forEachStop, fewest, most } = DEFAULT_GENERATIONS;
  return {
    algorithm: routeEvolution(workspace, initial, meter),
    fitness: (plan) => fitnessOf(model, plan),
    fitnessAt: (value) => ({ value, violation: 0 }),
    defaultLimits: { generations: clamp(forEachStop * model.size, fewest, most) },
    evaluationsIn: ({ state, generation }) =>
      state.steps ?? generation * stepsPerGeneration(model.size),
    isExploring: (state) => readState(state).current.cooled < 1,
    secondsToPresent,
    describe: ({ best }) => atOnce({ best }),
    *present({ best }) {
      yield PAUSE;
      const plan = best.genome.toSorted((a, b) => a.vehicle - b.vehicle || a.stops[0] - b.stops[0]);
      return { ...measurePlan(model, plan), best };
    },
  };
}

/**
 * Finds cheap routes for a vehicle routing problem (VRP): with capacities (CVRP), time windows (VRPTW), a mixed
 * fleet, several depots, open routes, and stops that may be left out.
 *
 * It is a hybrid genetic search whose members are annealed by ruin and recreate.
 *
 * Source: Vidal, Crainic, Gendreau, Lahrichi and Rei 2012; Christiaens and Vanden Berghe 2020; Vidal 2022.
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
