import type { Algorithm, AlgorithmState } from '../core/algorithm';
import { checkBoolean, checkFunction, refuse } from '../core/check';
import type { StepContext } from '../core/context';
import type { Goal } from '../core/goal';
import type { Individual, Population } from '../core/individual';
import { createMemory } from '../core/memory';
import { structureOf } from '../genome/structure';
import { declareItems } from '../genome/user-items';
import { restoreRandom } from '../random/create-random';
import { drawSeed, seedState } from '../random/seed';
import { adoptCheckpoint } from './checkpoint/adopt';
import type { OpenCheck } from './checkpoint/recheck';
import { spaceOf } from './checkpoint/space';
import { createPace, startClock } from './clock';
import type { CourseOptions } from './driver-options';
import { editGuard } from './edit-guard';
import { isFailure, readFitness } from './objective';
import type { HistoryEntry, Progress, Result, StopReason } from './progress';
import { progressOf } from './progress-of';
import { createSideData, hasData } from './side-data';
import { checkStop, nextPlateau, ruleMet } from './stop';

/** The accounts of one run: what it has spent and found, and whether it must end. */
export interface Ledger<G, F, S> {
  readonly goal: Goal<F>;
  /** The best individual so far. While there is none, a time limit does not end the run. */
  best?: Individual<G, F>;
  /** The last complete generation. */
  last?: Progress<G, F, S>;
  firstError?: unknown;
  /** True once a call has thrown or timed out, as against giving NaN. */
  hasCaughtError?: boolean;
  failures: number;
  /** A better member than `best`, from a generation that an earlier run had to cut short. */
  unsavedBest?: Individual<G, F>;
  /** The first member that a call gave, or the best while a check is open. Undefined while all calls have failed. */
  freshBest?: Individual<G, F>;
  /** What is left to do of a resumed run's check, which goes into each checkpoint. */
  openCheck?: OpenCheck<G, F>;
  noteCheck(change: OpenCheck<G, F>): void;
  /** Takes the calls with these results out of the counts, as no part of the search. The budget still pays for them. */
  discount(fitnesses: readonly F[]): void;
  /** How many more genomes the budget allows. */
  room(): number;
  expired(): boolean;
  context(): StepContext<F>;
  /** Notes a batch that is about to be scored, and returns it. */
  send(genomes: G[]): G[];
  /** Counts results, which may have holes, and returns them without any data beside them. */
  record(genomes: readonly G[], results: readonly F[]): F[];
  /** The rules that may end a run in mid-generation. */
  interruption(): StopReason | undefined;
  /** All the rules, between two generations. */
  verdict(progress: Progress<G, F, S>): StopReason | undefined;
  /**
   * Makes a state the last one: as a new generation, which is reported, or with 0 as the same one.
   *
   * @param shown - What reports and the result hold in its place.
   */
  keep(state: S, steps: 0 | 1, shown?: S): Progress<G, F, S>;
  finish(stopReason: StopReason): Result<G, F, S>;
}

export function openLedger<G, F, S extends AlgorithmState<G, F>>(
  caller: string,
  algorithm: Algorithm<G, F, S>,
  goal: Goal<F>,
  options: CourseOptions<G, F, S>,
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
  const { elapsed = startClock(resume?.seconds ?? 0), meter } = options;
  const { evaluations: budget = Infinity, seconds: timeLimit = Infinity, target, tolerance } = stop;
  const { generations = Infinity } = stop;
  const history: HistoryEntry[] = [];
  const sideData = createSideData();
  /** What was evaluated before the first population was whole. */
  let early: Individual<G, F>[] = [];
  const guard = editGuard<G, F>(caller, goal, !!representation && !!structureOf(representation));
  const effortAt = createPace(budget < Infinity);
  const spentAt = createPace(Math.min(budget, generations) < Infinity);
  let calls = resume?.evaluations ?? 0;
  let discounted = 0;

  const expired = (): boolean =>
    !!(signal?.aborted || meter?.isExhausted) || (timeLimit < Infinity && elapsed() >= timeLimit);
  const used = (): number => meter?.used ?? calls;
  const room = (): number =>
    meter ? (meter.isExhausted ? 0 : Infinity) : budget - calls - discounted;

  const beats = (fitness: F, other: Individual<G, F> | undefined): boolean =>
    !other || goal.compare(fitness, other.fitness) < 0;
  /** The run's best, with what an earlier run found after its last checkpoint. */
  const bestEver = (best: Individual<G, F>, { unsavedBest } = ledger): Individual<G, F> =>
    unsavedBest && beats(unsavedBest.fitness, best) ? unsavedBest : best;

  function notice(genome: G, fitness: F): void {
    if (beats(fitness, ledger.best)) [ledger.best] = sideData.attach([{ genome, fitness }]);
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
    const [evaluations, seconds] = [used(), elapsed()];
    const [counted, timed] = [evaluations / budget, seconds / timeLimit || 0];
    return {
      random,
      goal,
      generation,
      evaluations,
      stagnation,
      memory,
      expired,
      budget: {
        evaluations: budget,
        seconds: timeLimit,
        generations,
        spent: spentAt(Math.max(counted, generation / generations || 0), timed),
        effort: effortAt(counted, timed),
        secondsLeft: Math.max(0, timeLimit - seconds),
      },
      adopt,
    };
  }

  function record(genomes: readonly G[], results: readonly F[]): F[] {
    const fitnesses = results.slice();
    for (let i = 0; i < results.length; i++) {
      const result = results[i];
      if (result === undefined && !(i in results)) continue;
      calls++;
      guard.check(genomes[i]);
      fitnesses[i] = readFitness(caller, goal, result, genomes[i]);
      guard.checkFitness(fitnesses[i]);
      if (hasData(result, goal)) sideData.set(genomes[i], result.data);
      if (isFailure(fitnesses[i], goal)) {
        ledger.failures++;
        ledger.firstError ??= new Error('the fitness was NaN');
      } else if (!ledger.freshBest || (ledger.openCheck && beats(fitnesses[i], ledger.freshBest)))
        ledger.freshBest = { genome: genomes[i], fitness: fitnesses[i] };
      notice(genomes[i], fitnesses[i]);
    }
    return fitnesses;
  }

  function interruption(): StopReason | undefined {
    const { best } = ledger;
    if (best && target !== undefined && goal.compare(bestEver(best).fitness, target) <= 0)
      return 'target';
    if (room() <= 0) return 'evaluations';
    if (signal?.aborted) return 'aborted';
    return best && expired() ? 'seconds' : undefined;
  }

  function verdict(progress: Progress<G, F, S>): StopReason | undefined {
    const reason = interruption();
    if (reason) return reason;
    if (used() >= budget) return 'evaluations';
    return ruleMet(stop, algorithm, progress, options.isExploring?.(progress.state));
  }

  function keep(state: S, steps: 0 | 1, shown = state): Progress<G, F, S> {
    const { best, last, failures, openCheck } = ledger;
    if (!best) refuse(caller, 'the evaluations of the start', 'at least 1', 0);
    early = [];
    const checkpoint = {
      algorithm: algorithm.name,
      goal: goal.name,
      seed,
      generation: last ? last.generation + steps : 0,
      evaluations: used(),
      seconds: elapsed(),
      stagnation: last?.checkpoint.best === best ? last.stagnation + steps : 0,
      best,
      state,
      random: random.save(),
      memory: memory.save(),
      items,
      space,
      populationSize,
      failures,
      data: sideData.save(state.population),
      ...(openCheck && { openCheck }),
      ...(bestEver(best) !== best && { unsavedBest: ledger.unsavedBest }),
      ...(tolerance !== undefined && {
        plateau: nextPlateau(
          last?.checkpoint.plateau,
          (goal.front?.(shown.population) ?? [best]).map(({ fitness }) => fitness),
          goal,
          tolerance,
          steps,
        ),
      }),
    };
    const progress = (ledger.last = progressOf(checkpoint, shown, sideData, goal));
    if (steps) {
      const { generation, evaluations, statistics } = progress;
      if (keepsHistory) history.push({ generation, evaluations, ...statistics });
      onGeneration?.(progress);
    }
    return progress;
  }

  function finish(stopReason: StopReason): Result<G, F, S> {
    const { last, failures, firstError } = ledger;
    // Only an abort can come before the first evaluation, and then there is nothing to return.
    if (!ledger.best) throw signal?.reason;
    const best = bestEver(ledger.best);
    const { population = sideData.attach(early), generation = 0, state, checkpoint } = last ?? {};
    return {
      best,
      front: goal.front?.(population) ?? [best],
      population,
      generations: generation,
      evaluations: meter?.used ?? calls + (stopReason === 'evaluations' ? discounted : 0),
      failures,
      firstError,
      seconds: elapsed(),
      seed,
      stopReason,
      history,
      state,
      checkpoint:
        checkpoint && !goal.front && beats(best.fitness, checkpoint.best)
          ? { ...checkpoint, unsavedBest: best }
          : checkpoint,
    };
  }

  if (resume?.data) {
    const { data, state } = resume;
    state.population.forEach(({ genome }, i) => sideData.set(genome, data[i]));
  }
  const ledger: Ledger<G, F, S> = {
    goal,
    best: resume?.best,
    last: resume && progressOf(resume, resume.state, sideData, goal),
    failures: resume?.failures ?? 0,
    openCheck: resume?.openCheck as OpenCheck<G, F> | undefined,
    unsavedBest: resume?.unsavedBest,
    noteCheck(change) {
      const open = { ...ledger.openCheck, ...change };
      ledger.openCheck = Object.values(open).some(Boolean) ? open : undefined;
    },
    discount(fitnesses) {
      calls -= fitnesses.length;
      discounted += fitnesses.length;
      ledger.failures -= fitnesses.filter((fitness) => isFailure(fitness, goal)).length;
    },
    send: (genomes) => (options.isOwnFitness || guard.watch(genomes), genomes),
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
