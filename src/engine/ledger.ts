import type { Algorithm, AlgorithmState } from '../core/algorithm';
import { checkBoolean, checkFunction, refuse } from '../core/check';
import type { StepContext } from '../core/context';
import type { Goal } from '../core/goal';
import type { Individual, Population } from '../core/individual';
import { createMemory } from '../core/memory';
import { declareItems } from '../genome/user-items';
import { restoreRandom } from '../random/create-random';
import { drawSeed, seedState } from '../random/seed';
import { adoptCheckpoint } from './checkpoint/adopt';
import { spaceOf } from './checkpoint/space';
import type { DriverOptions } from './driver-options';
import { checkFitness, isFailure } from './objective';
import type { Checkpoint, HistoryEntry, Progress, Result, StopReason } from './progress';
import { createSideData, hasData } from './side-data';
import { fitnessStatistics } from './statistics';
import { checkStop, nextPlateau } from './stop';

/** The accounts of one run: what it has spent and found, and whether it must end. */
export interface Ledger<G, F, S> {
  readonly goal: Goal<F>;
  /** The best individual so far. While there is none, a time limit does not end the run. */
  best?: Individual<G, F>;
  /** The last complete generation. */
  last?: Progress<G, F, S>;
  firstError?: unknown;
  /** Calls that the budget has paid for, though they were no part of the search. */
  checks: number;
  /** How many more genomes the budget allows. */
  room(): number;
  expired(): boolean;
  context(): StepContext<F>;
  /** Counts results, which may have holes, and returns them without any data beside them. */
  record(genomes: readonly G[], results: readonly F[]): F[];
  /** The rules that may end a run in mid-generation. */
  interruption(): StopReason | undefined;
  /** All the rules, between two generations. */
  verdict(progress: Progress<G, F, S>): StopReason | undefined;
  /** Makes a state the last one: as a new generation, which is reported, or with 0 as the same one. */
  keep(state: S, steps: 0 | 1): Progress<G, F, S>;
  finish(stopReason: StopReason): Result<G, F, S>;
}

export function openLedger<G, F, S extends AlgorithmState<G, F>>(
  caller: string,
  algorithm: Algorithm<G, F, S>,
  goal: Goal<F>,
  options: DriverOptions<G, F, S>,
  signal?: AbortSignal,
): Ledger<G, F, S> {
  const { onGeneration, onError, history: keepsHistory = false } = options;
  const { representation, populationSize } = algorithm;
  const stop = checkStop(caller, goal, options.stop, !!algorithm.settled);
  if (onGeneration !== undefined) checkFunction(caller, 'onGeneration', onGeneration);
  if (onError !== undefined) checkFunction(caller, 'onError', onError);
  checkBoolean(caller, 'history', keepsHistory);
  const items = declareItems(representation?.items);
  const space = spaceOf(representation);
  const resume =
    options.resume === undefined
      ? undefined
      : adoptCheckpoint(caller, options.resume, algorithm, goal, space);

  const seed = resume?.seed ?? options.seed ?? drawSeed();
  const random = restoreRandom(resume ? resume.random : seedState(caller, seed));
  const memory = createMemory(resume?.memory);
  const began = performance.now() - 1000 * (resume?.seconds ?? 0);
  const { evaluations: budget = Infinity, seconds: timeLimit = Infinity, target, tolerance } = stop;
  const history: HistoryEntry[] = [];
  const sideData = createSideData();
  /** What was evaluated before the first population was whole. */
  let early: Individual<G, F>[] = [];
  let { evaluations = 0, failures = 0 } = resume ?? {};

  const elapsed = (): number => (performance.now() - began) / 1000;
  const expired = (): boolean =>
    !!signal?.aborted || (timeLimit < Infinity && elapsed() >= timeLimit);
  const room = (): number => budget - evaluations - ledger.checks;

  function describe(checkpoint: Checkpoint<G, F, S>): Progress<G, F, S> {
    const { generation, seconds, stagnation, best, state } = checkpoint;
    const population = sideData.attach(state.population);
    // Not a lazy getter: V8 keeps accessors in the old heap, which would tenure every population.
    const statistics = fitnessStatistics(population, goal);
    return {
      generation,
      evaluations,
      failures,
      seconds,
      stagnation,
      best,
      population,
      statistics,
      state,
      checkpoint,
    };
  }

  function notice(genome: G, fitness: F): void {
    if (!ledger.best || goal.compare(fitness, ledger.best.fitness) < 0)
      [ledger.best] = sideData.attach([{ genome, fitness }]);
    if (!ledger.last) early.push({ genome, fitness });
  }

  function adopt(members: Population<unknown, F>): void {
    for (const member of members) {
      if ('data' in member) sideData.set(member.genome, member.data);
      notice(member.genome as G, member.fitness);
    }
  }

  function context(): StepContext<F> {
    const { generation = 0, stagnation = 0 } = ledger.last ?? {};
    const spent = Math.min(1, Math.max(evaluations / budget, elapsed() / timeLimit || 0));
    return {
      random,
      goal,
      generation,
      evaluations,
      stagnation,
      memory,
      expired,
      budget: { evaluations: budget, seconds: timeLimit, spent },
      adopt,
    };
  }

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
      if (isFailure(fitnesses[i], goal)) {
        failures++;
        ledger.firstError ??= new Error('the fitness was NaN');
      }
      notice(genomes[i], fitnesses[i]);
    }
    return fitnesses;
  }

  function interruption(): StopReason | undefined {
    const { best } = ledger;
    if (best && target !== undefined && goal.compare(best.fitness, target) <= 0) return 'target';
    if (room() <= 0) return 'evaluations';
    if (signal?.aborted) return 'aborted';
    return best && expired() ? 'seconds' : undefined;
  }

  function verdict(progress: Progress<G, F, S>): StopReason | undefined {
    const reason = interruption();
    if (reason) return reason;
    if (progress.generation >= (stop.generations ?? Infinity)) return 'generations';
    const { plateau } = progress.checkpoint;
    const stagnation = tolerance === undefined ? progress.stagnation : (plateau?.generations ?? 0);
    if (stagnation >= (stop.stagnation ?? Infinity)) return 'stagnation';
    if (algorithm.finished?.(progress.state)) return 'finished';
    if (stop.settles && algorithm.settled?.(progress.state)) return 'finished';
    return stop.predicate?.(progress) ? 'predicate' : undefined;
  }

  function keep(state: S, steps: 0 | 1): Progress<G, F, S> {
    const { best, last } = ledger;
    if (!best) refuse(caller, 'the evaluations of the start', 'at least 1', 0);
    early = [];
    const progress = (ledger.last = describe({
      algorithm: algorithm.name,
      goal: goal.name,
      seed,
      generation: last ? last.generation + steps : 0,
      evaluations,
      seconds: elapsed(),
      stagnation: last?.best === best ? last.stagnation + steps : 0,
      best,
      state,
      random: random.save(),
      memory: memory.save(),
      items,
      space,
      populationSize,
      failures,
      data: sideData.save(state.population),
      ...(tolerance !== undefined && {
        plateau: nextPlateau(
          last?.checkpoint.plateau,
          (goal.front?.(state.population) ?? [best]).map(({ fitness }) => fitness),
          goal,
          tolerance,
          steps,
        ),
      }),
    }));
    if (steps) {
      const { generation, statistics } = progress;
      if (keepsHistory) history.push({ generation, evaluations, ...statistics });
      onGeneration?.(progress);
    }
    return progress;
  }

  function finish(stopReason: StopReason): Result<G, F, S> {
    const { best, last, firstError } = ledger;
    // Only an abort can come before the first evaluation, and then there is nothing to return.
    if (!best) throw signal?.reason;
    const { population = sideData.attach(early), generation = 0, state, checkpoint } = last ?? {};
    return {
      best,
      front: goal.front?.(population) ?? [best],
      population,
      generations: generation,
      evaluations: stopReason === 'evaluations' ? evaluations + ledger.checks : evaluations,
      failures,
      firstError,
      seconds: elapsed(),
      seed,
      stopReason,
      history,
      state,
      checkpoint,
    };
  }

  if (resume?.data) {
    const { data, state } = resume;
    state.population.forEach(({ genome }, i) => sideData.set(genome, data[i]));
  }
  const ledger: Ledger<G, F, S> = {
    goal,
    best: resume?.best,
    last: resume && describe(resume),
    checks: 0,
    room,
    expired,
    context,
    record,
    interruption,
    verdict,
    keep,
    finish,
  };
  return ledger;
}
