/*
 * The one frame under the solvers: options, limits, the time of the set-up, progress, and the synchronous
 * and asynchronous forms. A whole call is one generator, which the asynchronous form drives with pauses.
 */
import type { AlgorithmState } from '../../core/algorithm';
import { checkOptions } from '../../core/check';
import type { Goal } from '../../core/goal';
import { PAUSE, runToEnd, type Pausing } from '../../core/pause';
import { checkSignal } from '../async/drive';
import { createPacer } from '../async/timing';
import { startClock } from '../clock';
import { createCourse } from '../course';
import { openLedger, type Ledger } from '../ledger';
import { Meter } from '../meter';
import type { Checkpoint, Progress, Result } from '../progress';
import type { StopRules } from '../stop';
import {
  checkReporting,
  commonOptions,
  readInitial,
  readRules,
  type FrameOptions,
  type Rules,
} from './read-options';
import { Reports, type Shown } from './reports';
import type { SetUp, Solver } from './solver';
import type { SolverResult } from './solver-types';

type Solved<R> = R & Required<Omit<SolverResult, 'best'>>;

/** The driver's stop rules for a solver's. */
function stopFor<G, F, S extends AlgorithmState<G, F>, P>(
  { fitnessAt, defaultLimits, secondsToPresent = 0 }: Solver<G, F, S, P, unknown>,
  { target, predicate, ...given }: Rules<Shown<P>>,
  reports: Reports<G, F, S, P>,
  meetsTarget: (progress: Progress<G, F, S>) => boolean,
): StopRules<G, F, S> {
  // `seconds: Infinity` lifts a default limit on time, and no other.
  const isRule = ([rule, value]: [string, unknown]): boolean =>
    rule !== 'seconds' || value !== Infinity || !!defaultLimits?.seconds;
  const limits = predicate || Object.entries(given).some(isRule) ? given : { ...defaultLimits };
  const { seconds = Infinity, generations = Infinity } = limits;
  return {
    ...limits,
    generations,
    seconds: Math.max(0, seconds - secondsToPresent),
    target: target === undefined ? undefined : fitnessAt?.(target),
    predicate: (progress) =>
      meetsTarget(progress) || !!predicate?.(runToEnd(reports.show(progress))),
  };
}

/** Takes a run to its end, with a pause after each call of the fitness. */
function* search<G, F, S extends AlgorithmState<G, F>>(
  { algorithm, fitness, canRescore = true }: Solver<G, F, S, unknown, unknown>,
  ledger: Ledger<G, F, S>,
  report: (progress: Progress<G, F, S>) => Pausing<void>,
): Pausing<Result<G, F, S>> {
  const course = createCourse(
    ledger,
    algorithm,
    { isOwnFitness: true },
    canRescore ? fitness : undefined,
  );
  let event = course.next();
  while (!event.done) {
    const fitnesses: F[] = [];
    yield PAUSE;
    if (!Array.isArray(event.value)) yield* report(event.value);
    // A batch is scored whole, since what a search found in its last moments is in it.
    else
      for (const genome of event.value) {
        fitnesses.push(fitness(genome));
        yield PAUSE;
      }
    event = course.next(fitnesses);
  }
  return event.value;
}

/** Passes on the pauses of some work, and throws as soon as it sees that the signal has aborted. */
function* unlessAborted<R>(
  work: Pausing<R>,
  {
    signal,
    onError,
  }: Pick<FrameOptions<never>, 'signal'> & {
    readonly onError?: (error: unknown, last: undefined) => void;
  },
): Pausing<R> {
  for (let turn = work.next(); ; turn = work.next()) {
    yield PAUSE;
    if (signal?.aborted) onError?.(signal.reason, undefined);
    signal?.throwIfAborted();
    if (turn.done) return turn.value;
  }
}

function* solving<G, F, S extends AlgorithmState<G, F>, P, R>(
  caller: string,
  options: FrameOptions<Shown<P>>,
  setUp: SetUp<G, F, S, P, R>,
): Pausing<Solved<R>> {
  const { seed, signal, onError } = options;
  let resume = options.resume as Checkpoint<G, F, S> | undefined;
  const elapsed = startClock(resume?.seconds ?? 0);
  const rules = readRules(caller, options);
  checkReporting(caller, options);
  const { generations = Infinity, evaluations = Infinity, seconds = Infinity, target } = rules;
  const meter = new Meter(evaluations);
  const settingUp = setUp({
    caller,
    limits: { generations, evaluations, seconds },
    target,
    initial: readInitial(caller, options),
    resume,
    secondsLeft: () => (signal?.aborted ? 0 : seconds - elapsed()),
    meter,
  });
  // A resumed run has a solution to return.
  const solver = yield* unlessAborted(settingUp, resume ? {} : options);

  const { algorithm, evaluationsIn, fitnessAt, isExploring } = solver;
  const reports = new Reports(solver, options);
  // The driver watches a target that is a fitness. Any other is read from the statistics.
  const meetsTarget = (progress: Progress<G, F, S>): boolean =>
    !fitnessAt && target !== undefined && reports.statisticsOf(progress).best >= target;
  const stop = stopFor(solver, rules, reports, meetsTarget);
  if (evaluationsIn && resume?.algorithm === algorithm.name) {
    meter.used = evaluationsIn(resume);
    resume = { ...resume, evaluations: meter.used };
  }
  const driving = { stop, seed, resume, elapsed, meter: evaluationsIn && meter, isExploring };
  const ledger = openLedger(
    caller,
    algorithm,
    algorithm.goal as Goal<F>,
    { ...driving, isOwnFitness: true },
    signal,
  );
  try {
    const result = yield* search(solver, ledger, (last) => reports.report(last, !!rules.predicate));
    const isOnTarget = result.stopReason !== 'aborted' && ledger.last && meetsTarget(ledger.last);
    return {
      // A solver may present a checkpoint that holds more than the last generation.
      checkpoint: result.checkpoint,
      ...(yield* solver.present(result)),
      generations: result.generations,
      evaluations: result.evaluations,
      seconds: elapsed(),
      seed: result.seed,
      stopReason: isOnTarget ? 'target' : result.stopReason,
      history: reports.history,
    };
  } catch (error) {
    if (onError) onError(error, ledger.last && (yield* reports.show(ledger.last)));
    throw error;
  }
}

/** Runs a solver. `ownOptions` names those of the `options` that are not common to all solvers. */
export function solve<G, F, S extends AlgorithmState<G, F>, P, R>(
  caller: string,
  setUp: SetUp<G, F, S, P, R>,
  options: FrameOptions<Shown<NoInfer<P>>>,
  ownOptions: readonly string[],
): Solved<R> {
  checkOptions(caller, options, [...ownOptions, ...commonOptions()]);
  return runToEnd(solving(caller, options, setUp));
}

/** {@link solve}, with the same result, but it lets the event loop turn and obeys a signal. */
export async function solveAsync<G, F, S extends AlgorithmState<G, F>, P, R>(
  caller: string,
  setUp: SetUp<G, F, S, P, R>,
  options: FrameOptions<Shown<NoInfer<P>>>,
  ownOptions: readonly string[],
): Promise<Solved<R>> {
  checkOptions(caller, options, [...ownOptions, ...commonOptions(), 'signal']);
  checkSignal(caller, options.signal);
  const pace = createPacer();
  const work = solving(caller, options, setUp);
  for (let turn = work.next(); ; turn = work.next()) {
    if (turn.done) return turn.value;
    const pause = pace();
    if (pause) await pause;
  }
}
