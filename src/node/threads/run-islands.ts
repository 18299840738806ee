import {
  advanceHere,
  type Advance,
  type Island,
  type IslandContext,
} from '../../algorithm/island/island';
import type { IslandModelState } from '../../algorithm/island/island-model';
import { together } from '../../algorithm/stage/together';
import { forward } from '../../algorithm/wrapper/forward';
import type { Algorithm, AlgorithmState, Evaluating } from '../../core/algorithm';
import { checkOptions } from '../../core/check';
import type { StepContext } from '../../core/context';
import { checkSignal, driveAsync } from '../../engine/async/drive';
import { createScorer, type Scorer } from '../../engine/async/failure-policy';
import { functionEvaluator } from '../../engine/async/function-evaluator';
import { untilAborted } from '../../engine/async/signals';
import { decode, encode } from '../../engine/checkpoint/encoding';
import { createCourse } from '../../engine/course';
import { driverOptions, type DriverOptions } from '../../engine/driver-options';
import { openLedger } from '../../engine/ledger';
import type { Result } from '../../engine/progress';
import { loadModel, type Model, type Opening } from './island-module';
import type { IslandLog, IslandTask } from './island-task';
import { stillLoading, unlessStuckLoading } from './loading';
import { CRASH_RETRIES, moduleUrl, startPool, threadCount, type Pool } from './pool';
import { createStatus, Stage, STAGE } from './task-status';
import { unpackThrown, type Thrown } from './thrown';

/**
 * Options of {@link runIslands}.
 *
 * @category Node
 */
export interface RunIslandsOptions<G, F = number> extends DriverOptions<
  G,
  F,
  IslandModelState<G, F>
> {
  /**
   * An ES module, by path or file URL, that exports `algorithm` (an `islandModel`, in any wrappers) and one
   * synchronous function: `minimize`, `maximize` or `fitness`. Every thread imports it.
   */
  readonly module: string | URL;
  /** Default: one for each island, up to the number of cores. */
  readonly threads?: number;
  /** Ends the run at the last complete generation. */
  readonly signal?: AbortSignal;
}

const CALLER = 'runIslands';

/** A genome's place in a batch that a thread has already scored. */
interface Scored<G, F> {
  readonly fitness: F;
  genome?: G;
}

/** Loads the module on the main thread, unless the run's time or its signal ends the wait. */
async function loadInTime<G, F>(
  module: string,
  { stop, signal, resume }: RunIslandsOptions<G, F>,
): Promise<Model<G, F>> {
  const seconds = (typeof stop === 'object' ? stop?.seconds : undefined) ?? Infinity;
  const deadline = performance.now() + 1000 * seconds;
  const loading = unlessStuckLoading(
    loadModel<G, F>(module),
    () => !!signal?.aborted || performance.now() >= deadline,
    () => (signal?.aborted ? signal.reason : new Error(`${CALLER}: ${stillLoading(module)}`)),
  );
  // A resumed run has a result to return, for which it needs the module.
  if (signal && !resume) {
    await untilAborted(loading, signal);
    signal.throwIfAborted();
  }
  return loading;
}

async function runTask(
  pool: Pool,
  task: IslandTask,
  signal: AbortSignal,
  retries: number,
): Promise<unknown> {
  let outcome: { log: unknown } | Thrown;
  try {
    outcome = await pool.run('islandGeneration', task, signal);
  } catch (error) {
    if (signal.aborted || pool.fault || !retries) throw error;
    return runTask(pool, task, signal, retries - 1);
  }
  if (!('log' in outcome)) throw unpackThrown(outcome);
  return outcome.log;
}

/** Yields a thread's batches again, so that the driver counts them and tracks the best as `run` does. */
function* replay<G, F>({
  batches,
  island,
}: IslandLog<G, F>): Evaluating<Scored<G, F>, F, Island<G, F>> {
  for (const { fitnesses, leaders } of batches) {
    const batch = fitnesses.map((fitness): Scored<G, F> => ({ fitness }));
    for (const [position, genome] of leaders) batch[position].genome = genome;
    yield batch;
  }
  return island;
}

/**
 * Runs an `islandModel` with each island on a worker thread, breeding included. Needs `piscina`.
 *
 * The result equals that of `run` with the same seed. Islands meet after each generation, so it
 * pays when one takes some milliseconds or more. Under a budget in evaluations, a generation runs
 * on the main thread unless twice the costliest one so far would still fit.
 *
 * @example
 * ```ts
 * /// <reference types="node" />
 * import { writeFileSync } from 'node:fs';
 * import { runIslands } from 'allele/node';
 *
 * writeFileSync(
 *   'islands.mjs',
 *   `import { bits, geneticAlgorithm, islandModel } from 'allele';
 *    const island = geneticAlgorithm({ representation: bits(30) });
 *    export const algorithm = islandModel({ islands: [island, island] });
 *    export const maximize = (genome) => genome.reduce((a, b) => a + b);`,
 * );
 * const { best } = await runIslands({ module: 'islands.mjs', stop: { target: 30 } });
 * console.log(best.fitness);
 * ```
 * @category Node
 */
export async function runIslands<G = unknown, F = number>(
  options: RunIslandsOptions<G, F>,
): Promise<Result<G, F, IslandModelState<G, F>>> {
  checkOptions(CALLER, options, ['module', 'threads', 'signal', ...driverOptions]);
  const { signal, stop } = options;
  checkSignal(CALLER, signal);
  const module = moduleUrl(CALLER, options.module);
  const { algorithm, islands, goal, score, items } = await loadInTime(module, options);
  const threads = Math.min(threadCount(CALLER, options.threads), islands.length);
  const budget = (typeof stop === 'object' && stop?.evaluations) || Infinity;
  const model = algorithm as Algorithm<G, F, IslandModelState<G, F>>;
  const ledger = openLedger(CALLER, model, goal, options, signal);
  const scoreHere = createScorer(CALLER, functionEvaluator(score, 1), ledger, {});
  /** How the driver is to answer the batch that `advance` has just yielded. */
  let answer: Scorer<G, F> = scoreHere;
  let costliest = 0;
  let spentBefore: number | undefined;

  /** How the present start or step began, until it first asks for anything. */
  let opening: Opening<G, F> | undefined;

  const advanceIslands: Advance<G, F> = function* (algorithms, inputs, common) {
    const { generation, evaluations, stagnation } = common;
    costliest = Math.max(costliest, evaluations - (spentBefore ?? evaluations));
    spentBefore = evaluations;
    const mayOverspend =
      budget < Infinity && (!generation || !costliest || evaluations + 2 * costliest > budget);
    const isOwnGoal = common.goal === goal;
    if (mayOverspend || !(isOwnGoal || opening) || algorithms[0] !== islands[0]) {
      return yield* advanceHere(algorithms, inputs, common);
    }
    const shared = {
      module,
      counts: { generation, evaluations, stagnation, budget: common.budget },
      opening: isOwnGoal ? undefined : encode(CALLER, opening, items),
      watched: (opening?.state as IslandModelState<G, F> | undefined)?.islands !== inputs,
    };
    let logs: IslandLog<G, F>[] = [];
    answer = async (_batch, _fitnesses, controller) => {
      const tasks = inputs.map((input, index) => ({
        ...shared,
        index,
        island: encode(CALLER, input, items),
        status: createStatus(),
      }));
      const running = unlessStuckLoading(
        Promise.all(tasks.map((task) => runTask(pool, task, controller.signal, CRASH_RETRIES))),
        () => ledger.expired() && tasks.some(({ status }) => status[STAGE] === Stage.loading),
        () => new Error(`${CALLER}: ${stillLoading(module)}`),
      );
      const encoded = await running.catch((error: unknown) =>
        controller.signal.aborted ? [] : Promise.reject(error),
      );
      logs = encoded.map((log) => decode(CALLER, log, items) as IslandLog<G, F>);
    };
    // An empty batch hands control to the driver, which waits for the threads.
    yield [];
    // If they were cut short, the driver stops here.
    if (!logs.length) yield [];
    const work = together(logs.map(replay));
    let turn = work.next();
    while (!turn.done) {
      const scored = turn.value;
      answer = async (batch, fitnesses) =>
        batch.forEach((_, i) => (fitnesses[i] = scored[i].fitness));
      turn = work.next(yield scored.map(({ genome }) => genome as G));
    }
    answer = scoreHere;
    return turn.value;
  };

  function* open(
    state: AlgorithmState<G, F> | undefined,
    given: StepContext<F>,
  ): Evaluating<G, F, AlgorithmState<G, F>> {
    const { generation, evaluations, stagnation, random, memory } = given;
    opening = {
      state,
      generation,
      evaluations,
      stagnation,
      budget: given.budget,
      random: random.save(),
      memory: memory.save(),
    };
    const context: IslandContext<G, F> = { ...given, advanceIslands };
    const work = state ? algorithm.step(state, context) : algorithm.start(context);
    let turn = work.next();
    opening = undefined;
    while (!turn.done) turn = work.next(yield turn.value);
    return turn.value;
  }

  const threaded = {
    ...forward(algorithm),
    start: (context: StepContext<F>) => open(undefined, context),
    step: open,
  };
  const course = createCourse(ledger, threaded as typeof model, options, score);
  const pool = await startPool(CALLER, threads);
  try {
    return await driveAsync(course, ledger, (...request) => answer(...request), signal);
  } finally {
    await pool.destroy();
  }
}
