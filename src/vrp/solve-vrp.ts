import type { ConstrainedFitness } from '../constraint/constrained-fitness';
import { checkFunction, checkInteger, checkNumber, checkOptions, refuse } from '../core/check';
import type { Seed } from '../core/random';
import type { CourseOptions } from '../engine/driver-options';
import type { Checkpoint, Progress, Result, StopReason } from '../engine/progress';
import { generationsOf, runToEnd, type RunOptions } from '../engine/run';
import { resultOf } from '../engine/run-async';
import { flawInPlan } from './model/check-plan';
import { Model } from './model/model';
import { readProblem } from './model/read-problem';
import { checkServable } from './model/servable';
import type { RoutePlan, VrpProblem } from './problem';
import { fitnessOf, measurePlan, type VrpSolution } from './report';
import { plansOf } from './route-plans';
import { Workshop } from './search/workshop';
import { routeEvolution, type RouteState } from './solver/route-evolution';
import { stintFor } from './solver/schooling';

/**
 * Options of {@link solveVrp}. The search paces itself to use whichever limit is nearer.
 *
 * @category Vehicle routing
 */
export interface SolveVrpOptions {
  /** A limit on wall-clock time, set-up included. */
  readonly seconds?: number;
  /**
   * A limit on generations, each of up to 1,000 steps of ruin and recreate. Unlike `seconds`, it lets a seed
   * repeat a run. With neither, it is two for each stop, from 100 to 2,000.
   */
  readonly generations?: number;
  /** A cost that is low enough. */
  readonly target?: number;
  /** The same seed gives the same run. Default: drawn afresh, and reported in the result. */
  readonly seed?: Seed;
  /** Routes to start from, such as yesterday's. Stops that they lack are inserted, and the result is no worse. */
  readonly start?: RoutePlan;
  /** Called with the first plan (generation 0) and after each generation. */
  readonly onGeneration?: (progress: VrpProgress) => void;
  /** Goes on from a checkpoint of the same problem, with its seed. The limits include the earlier part. */
  readonly resume?: Checkpoint | undefined;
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
export interface VrpProgress {
  readonly generation: number;
  /** Steps of ruin and recreate so far. */
  readonly evaluations: number;
  /** Wall-clock time so far. */
  readonly seconds: number;
  /** The best plan so far, with its cost as `fitness.value`. */
  readonly best: { readonly genome: RoutePlan; readonly fitness: ConstrainedFitness };
  /** For `resume`. */
  readonly checkpoint: Checkpoint;
}

/**
 * What {@link solveVrp} found. If it is not `feasible`, it is the plan that came nearest, and each route says
 * which rules it breaks.
 *
 * @category Vehicle routing
 */
export interface VrpResult extends VrpSolution {
  readonly generations: number;
  /** Wall-clock time. */
  readonly seconds: number;
  /** The seed given or drawn. */
  readonly seed: Seed;
  /** The limit that was met, or `'finished'` if the search had long stopped improving. */
  readonly stopReason: StopReason;
  /** For `resume`; undefined if the run ended before its first generation. */
  readonly checkpoint: Checkpoint | undefined;
}

const OPTIONS = ['seconds', 'generations', 'target', 'seed', 'start', 'onGeneration', 'resume'];

/** Finishing a plan and reporting it takes about this long for each stop. */
const SECONDS_TO_END = 5e-6;

interface Job {
  readonly algorithm: ReturnType<typeof routeEvolution>;
  readonly runOptions: RunOptions<RoutePlan, ConstrainedFitness, RouteState> &
    CourseOptions<RoutePlan, ConstrainedFitness, RouteState>;
  readonly conclude: (result: Result<RoutePlan, ConstrainedFitness, RouteState>) => VrpResult;
}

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

function prepare(caller: string, problem: VrpProblem, options: SolveVrpOptions): Job {
  const began = performance.now();
  const { seconds = Infinity, target, seed, start, onGeneration, resume } = options;
  if (seconds !== Infinity) checkNumber(caller, 'seconds', seconds, 0);
  if (options.generations !== undefined) checkInteger(caller, 'generations', options.generations);
  if (target !== undefined) checkNumber(caller, 'target', target);
  if (onGeneration !== undefined) checkFunction(caller, 'onGeneration', onGeneration);
  const checked = readProblem(caller, problem);
  const searching = Math.max(0, seconds - checked.size * SECONDS_TO_END);
  const model = new Model(checked, () => performance.now() - began >= 1000 * searching);
  checkServable(caller, model);
  checkPlans(caller, model, options);
  const {
    generations = seconds < Infinity ? Infinity : Math.max(100, Math.min(2000, 2 * model.size)),
  } = options;
  const workshop = new Workshop(model);
  const algorithm = routeEvolution(workshop, {
    representation: plansOf(workshop),
    generations,
    start,
  });
  const setUp = (performance.now() - began) / 1000;

  function describe({
    generation,
    best,
    checkpoint,
    ...progress
  }: Progress<RoutePlan, ConstrainedFitness, RouteState>): VrpProgress {
    return {
      generation,
      evaluations: generation * stintFor(model.size),
      seconds: setUp + progress.seconds,
      best,
      checkpoint,
    };
  }

  return {
    algorithm,
    runOptions: {
      fitness: (plan) => fitnessOf(model, plan),
      stop: {
        seconds: Math.max(0, searching - setUp),
        generations,
        target: target === undefined ? undefined : { value: target, violation: 0 },
      },
      seed,
      resume,
      isCheap: true,
      onGeneration: onGeneration && ((progress) => onGeneration(describe(progress))),
    },
    conclude: (result) => ({
      ...measurePlan(
        model,
        result.best.genome.toSorted((a, b) => a.vehicle - b.vehicle || a.stops[0] - b.stops[0]),
      ),
      generations: result.generations,
      seconds: setUp + result.seconds,
      seed: result.seed,
      stopReason: result.stopReason,
      checkpoint: result.checkpoint,
    }),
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
  checkOptions('solveVrp', options, OPTIONS);
  const { algorithm, runOptions, conclude } = prepare('solveVrp', problem, options);
  return conclude(runToEnd(generationsOf('solveVrp', algorithm, runOptions)));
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
  checkOptions('solveVrpAsync', options, [...OPTIONS, 'signal']);
  const { algorithm, runOptions, conclude } = prepare('solveVrpAsync', problem, options);
  return conclude(
    await resultOf('solveVrpAsync', algorithm, { ...runOptions, signal: options.signal }),
  );
}
