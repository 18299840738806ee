import type { Algorithm, AlgorithmState, Evaluating } from '../core/algorithm';
import { checkBoolean, checkFunction, refuse } from '../core/check';
import type { Budget, StepContext } from '../core/context';
import type { Goal } from '../core/goal';
import type { Individual, Population } from '../core/individual';
import { createMemory } from '../core/memory';
import type { Seed } from '../core/random';
import { declareItems } from '../genome/user-items';
import { restoreRandom } from '../random/create-random';
import { drawSeed, seedState } from '../random/seed';
import { adoptCheckpoint } from './checkpoint/adopt';
import { checkFitness } from './objective';
import type { Checkpoint, HistoryEntry, Progress, Result, StopReason } from './progress';
import { hasData, SideData } from './side-data';
import { fitnessStatistics } from './statistics';
import { checkStop, nextPlateau, type Stop } from './stop';

/**
 * The options that all drivers share.
 *
 * @category Running
 */
export interface DriverOptions<G, F = number, S = AlgorithmState<G, F>> {
  /** Default: `{ generations: 200 }`. */
  readonly stop?: Stop<G, F, S>;
  /** Default: drawn afresh, and reported in the result. */
  readonly seed?: Seed;
  /** Called with the first population (generation 0) and after each generation. */
  readonly onGeneration?: (progress: Progress<G, F, S>) => void;
  /** Called with the last complete generation, if any, just before an error leaves the run. */
  readonly onError?: (error: unknown, last: Progress<G, F, S> | undefined) => void;
  /** Keeps each generation's statistics in the result. Default: false, so memory stays flat. */
  readonly history?: boolean;
  /** Goes on from a checkpoint of the same algorithm instead of starting. Its seed is used. */
  readonly resume?: Checkpoint;
}

export const driverOptions = ['stop', 'seed', 'onGeneration', 'onError', 'history', 'resume'];

/**
 * One run with everything but evaluation, which is all that a driver adds.
 *
 * `events` yields a batch to score, or a complete generation. A driver answers a batch with its
 * fitnesses, leaving holes once `expired()`; it hands in an error with `throw`.
 */
export interface Course<G, F, S> {
  readonly events: Generator<G[] | Progress<G, F, S>, Result<G, F, S>, readonly F[] | undefined>;
  readonly expired: () => boolean;
  /** True once there is something to return. */
  readonly hasBest: () => boolean;
}

export function createCourse<G, F, S extends AlgorithmState<G, F>>(
  caller: string,
  algorithm: Algorithm<G, F, S>,
  goal: Goal<F>,
  options: DriverOptions<G, F, S>,
  signal?: AbortSignal,
): Course<G, F, S> {
  const { onGeneration, onError, history: keepsHistory = false } = options;
  const stop = checkStop(caller, goal, options.stop, !!algorithm.settled);
  if (onGeneration !== undefined) checkFunction(caller, 'onGeneration', onGeneration);
  if (onError !== undefined) checkFunction(caller, 'onError', onError);
  checkBoolean(caller, 'history', keepsHistory);
  declareItems(algorithm.representation?.items);
  const resume =
    options.resume === undefined
      ? undefined
      : adoptCheckpoint(caller, options.resume, algorithm, goal);

  const seed = resume?.seed ?? options.seed ?? drawSeed();
  const random = restoreRandom(resume ? resume.random : seedState(caller, seed));
  const memory = createMemory(resume?.memory);
  const began = performance.now() - 1000 * (resume?.seconds ?? 0);
  const { evaluations: budget = Infinity, seconds: timeLimit, target } = stop;
  const history: HistoryEntry[] = [];
  /** What was evaluated before the first population was whole. */
  let early: Individual<G, F>[] = [];
  let evaluations = resume?.evaluations ?? 0;
  let best = resume?.best;
  const sideData = new SideData();
  if (resume) sideData.restore(resume.state.population, resume.data);
  let last = resume && describe(resume);

  const elapsed = (): number => (performance.now() - began) / 1000;
  const expired = (): boolean =>
    !!signal?.aborted || (timeLimit !== undefined && elapsed() >= timeLimit);

  function budgetNow(): Budget {
    const seconds = timeLimit ?? Infinity;
    const spent = Math.max(evaluations / budget, seconds < Infinity ? elapsed() / seconds || 0 : 0);
    return { evaluations: budget, seconds, spent: Math.min(1, spent) };
  }

  function describe(checkpoint: Checkpoint<G, F, S>): Progress<G, F, S> {
    const { generation, evaluations, seconds, stagnation, best, state } = checkpoint;
    const population = sideData.attach(state.population);
    // Not a lazy getter: V8 keeps accessors in the old heap, which would tenure every population.
    const statistics = fitnessStatistics(population, goal);
    return {
      generation,
      evaluations,
      seconds,
      stagnation,
      best,
      population,
      statistics,
      state,
      checkpoint,
    };
  }

  /** The rules that may end a run in mid-generation. */
  function interruption(): StopReason | undefined {
    if (!best) return signal?.aborted ? 'aborted' : undefined;
    if (target !== undefined && goal.compare(best.fitness, target) <= 0) return 'target';
    if (evaluations >= budget) return 'evaluations';
    return expired() ? (signal?.aborted ? 'aborted' : 'seconds') : undefined;
  }

  function verdict(progress: Progress<G, F, S>): StopReason | undefined {
    const reason = interruption();
    if (reason) return reason;
    if (progress.generation >= (stop.generations ?? Infinity)) return 'generations';
    const { plateau } = progress.checkpoint;
    const stagnation =
      stop.tolerance === undefined ? progress.stagnation : (plateau?.generations ?? 0);
    if (stagnation >= (stop.stagnation ?? Infinity)) return 'stagnation';
    if (algorithm.finished?.(progress.state)) return 'finished';
    if (stop.settles && algorithm.settled?.(progress.state)) return 'finished';
    return stop.predicate?.(progress) ? 'predicate' : undefined;
  }

  function notice(genome: G, fitness: F): void {
    if (!best || goal.compare(fitness, best.fitness) < 0)
      [best] = sideData.attach([{ genome, fitness }]);
    if (!last) early.push({ genome, fitness });
  }

  function adopt(members: Population<unknown, F>): void {
    for (const member of members) {
      if ('data' in member) sideData.set(member.genome, member.data);
      notice(member.genome as G, member.fitness);
    }
  }

  /** Counts a batch's results, and returns them without any data that came beside them. */
  function record(genomes: readonly G[], results: readonly F[]): F[] {
    const fitnesses = results.slice();
    for (let i = 0; i < results.length; i++) {
      const result = results[i];
      if (result === undefined && !(i in results)) continue;
      evaluations++;
      checkFitness(caller, goal, result, genomes[i]);
      if (hasData(result, goal)) {
        sideData.set(genomes[i], result.data);
        fitnesses[i] = result.fitness;
      }
      notice(genomes[i], fitnesses[i]);
    }
    return fitnesses;
  }

  /** Serves the batches of one start or step, within the budgets. */
  function* serve(
    work: Evaluating<G, F, S>,
  ): Generator<G[], S | StopReason, readonly F[] | undefined> {
    let next = work.next();
    while (!next.done) {
      const reason = interruption();
      if (reason) return reason;
      const batch = next.value.slice(0, budget - evaluations);
      const whole = evaluations + next.value.length;
      const fitnesses = record(batch, (yield batch) ?? []);
      if (evaluations < whole) return interruption() ?? 'aborted';
      next = work.next(fitnesses);
    }
    return next.value;
  }

  function complete(state: S): Progress<G, F, S> {
    if (!best) refuse(caller, 'the evaluations of the start', 'at least 1', 0);
    early = [];
    const data = sideData.save(state.population);
    last = describe({
      algorithm: algorithm.name,
      goal: goal.name,
      seed,
      generation: last ? last.generation + 1 : 0,
      evaluations,
      seconds: elapsed(),
      stagnation: last?.best === best ? last.stagnation + 1 : 0,
      best,
      state,
      random: random.save(),
      memory: memory.save(),
      items: algorithm.representation?.items,
      ...(data && { data }),
      ...(stop.tolerance !== undefined && {
        plateau: nextPlateau(last?.checkpoint.plateau, best.fitness, goal, stop.tolerance),
      }),
    });
    if (keepsHistory)
      history.push({ generation: last.generation, evaluations, ...last.statistics });
    onGeneration?.(last);
    return last;
  }

  function finish(stopReason: StopReason): Result<G, F, S> {
    // Only an abort can come before the first evaluation, and then there is nothing to return.
    if (!best) throw signal?.reason;
    const {
      population = sideData.attach(early),
      generation: generations = 0,
      state,
      checkpoint,
    } = last ?? {};
    const front = goal.front?.(population) ?? [best];
    const seconds = elapsed();
    return {
      best,
      front,
      population,
      generations,
      evaluations,
      seconds,
      seed,
      stopReason,
      history,
      state,
      checkpoint,
    };
  }

  function* events(): Course<G, F, S>['events'] {
    try {
      for (;;) {
        const reason = last && verdict(last);
        if (reason) return finish(reason);
        const { generation = 0, stagnation = 0 } = last ?? {};
        const context: StepContext<F> = {
          random,
          goal,
          generation,
          evaluations,
          stagnation,
          memory,
          expired,
          budget: budgetNow(),
          adopt,
        };
        const outcome = yield* serve(
          last ? algorithm.step(last.state, context) : algorithm.start(context),
        );
        if (typeof outcome === 'string') return finish(outcome);
        yield complete(outcome);
      }
    } catch (error) {
      onError?.(error, last);
      throw error;
    }
  }

  return { events: events(), expired, hasBest: () => !!best };
}
