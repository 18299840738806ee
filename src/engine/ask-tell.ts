import { checkAlgorithm, type Algorithm, type AlgorithmState } from '../core/algorithm';
import { checkBoolean, checkOptions, refuse } from '../core/check';
import { checkGoal, type Goal } from '../core/goal';
import { createCourse, type Course } from './course';
import { driverOptions, type DriverOptions } from './driver-options';
import { checkStreams, EagerCourse } from './eager/eager-course';
import { openLedger, type Ledger } from './ledger';
import { readFitness } from './objective';
import type { Progress, Result } from './progress';

/**
 * Options of {@link askTell}.
 *
 * @category Running
 */
export interface AskTellOptions<G, F = number, S = AlgorithmState<G, F>> extends DriverOptions<
  G,
  F,
  S
> {
  /** Needed unless the algorithm has a goal of its own. */
  readonly goal?: Goal<F>;
}

/**
 * A run whose evaluations you make yourself.
 *
 * @category Running
 */
export interface AskTell<G, F = number, S = AlgorithmState<G, F>> {
  /** The genomes to score: the same ones until `tell`, and none once the run has ended. */
  ask(): readonly G[];
  /** Takes their fitnesses, in order. A refused call changes nothing and can be repeated. */
  tell(fitnesses: readonly F[]): void;
  /** The last complete generation, if this run has made one. */
  readonly progress: Progress<G, F, S> | undefined;
  /** Undefined until the run has ended. */
  readonly result: Result<G, F, S> | undefined;
}

/**
 * What {@link askTell} returns with `eager: true`: genomes go out singly, and come back in any order.
 *
 * @category Running
 */
export interface EagerAskTell<G, F = number, S = AlgorithmState<G, F>> extends Pick<
  AskTell<G, F, S>,
  'progress' | 'result'
> {
  /**
   * One more genome, with the function that takes its fitness. Undefined once the run has ended or its
   * budget is all handed out. Tell every genome, a lost one with NaN; after the end, that does nothing.
   */
  ask():
    | {
        /** The genome to score. */
        readonly genome: G;
        /** Takes its fitness, once. A refused call changes nothing and can be repeated. */
        readonly tell: (fitness: F) => void;
      }
    | undefined;
}

function oneByOne<G, F, S extends AlgorithmState<G, F>>(
  course: EagerCourse<G, F, S>,
  ledger: Ledger<G, F, S>,
): EagerAskTell<G, F, S> {
  return {
    ask() {
      course.watch();
      const ticket = course.ask(Infinity);
      if (!ticket) return undefined;
      const { genome } = ticket;
      let isTold = false;
      function tell(fitness: F): void {
        if (isTold) throw new Error('tell: this genome already has its fitness');
        readFitness('tell', ledger.goal, fitness, genome);
        isTold = true;
        ticket?.tell(fitness);
        course.watch();
      }
      return { genome, tell };
    },
    get progress() {
      return ledger.last;
    },
    get result() {
      return course.result;
    },
  };
}

function inBatches<G, F, S>(events: Course<G, F, S>, goal: Goal<F>): AskTell<G, F, S> {
  let batch: readonly G[] = [];
  let progress: Progress<G, F, S> | undefined;
  let result: Result<G, F, S> | undefined;

  function advance(fitnesses?: readonly F[]): void {
    batch = [];
    let event = events.next(fitnesses);
    for (; !event.done; event = events.next()) {
      if (!Array.isArray(event.value)) progress = event.value;
      else if (event.value.length) return void (batch = event.value);
    }
    result = event.value;
  }

  advance();
  return {
    ask: () => batch.slice(),
    tell(fitnesses) {
      if (!batch.length) throw new Error('tell: the run has ended, so no fitnesses are awaited');
      if (fitnesses?.length !== batch.length) {
        refuse(
          'tell',
          'the number of fitnesses',
          `${batch.length}, one for each genome`,
          fitnesses?.length,
        );
      }
      batch.forEach((genome, i) => readFitness('tell', goal, fitnesses[i], genome));
      advance(Array.from(fitnesses));
    },
    get progress() {
      return progress;
    },
    get result() {
      return result;
    },
  };
}

/**
 * Runs any algorithm with the loop on your side: ask for genomes, tell their fitnesses. The result
 * equals that of {@link run} with the same seed. With `eager: true`, ask for one genome at a time and
 * tell in any order, as {@link EagerAskTell} describes.
 *
 * @example
 * ```ts
 * import { askTell, bits, geneticAlgorithm, maximizing } from 'allele';
 *
 * const search = askTell(geneticAlgorithm({ representation: bits(30) }), { goal: maximizing });
 * while (!search.result) {
 *   search.tell(search.ask().map((genome) => genome.reduce((sum, bit) => sum + bit)));
 * }
 * console.log(search.result.best.fitness);
 * ```
 * @category Running
 */
export function askTell<G, F, S extends AlgorithmState<G, F>>(
  algorithm: Algorithm<G, F, S>,
  options: NoInfer<AskTellOptions<G, F, S>> & { readonly eager: true },
): EagerAskTell<G, F, S>;
export function askTell<G, F, S extends AlgorithmState<G, F>>(
  algorithm: Algorithm<G, F, S>,
  options?: NoInfer<AskTellOptions<G, F, S>> & { readonly eager?: false },
): AskTell<G, F, S>;
export function askTell<G, F, S extends AlgorithmState<G, F>>(
  algorithm: Algorithm<G, F, S>,
  options: AskTellOptions<G, F, S> & { readonly eager?: boolean } = {},
): AskTell<G, F, S> | EagerAskTell<G, F, S> {
  checkAlgorithm('askTell', algorithm);
  checkOptions('askTell', options, ['goal', 'eager', ...driverOptions]);
  const goal = (options.goal ?? algorithm.goal) as Goal<F>;
  checkGoal('askTell', goal);
  if (algorithm.goal && algorithm.goal.name !== goal.name) {
    refuse('askTell', 'goal', `the algorithm's own, ${algorithm.goal.name}`, goal.name);
  }
  const { eager = false } = options;
  checkBoolean('askTell', 'eager', eager);
  if (eager) checkStreams('askTell', algorithm);
  const ledger = openLedger('askTell', algorithm, goal, options);
  return eager
    ? oneByOne(new EagerCourse(ledger, algorithm, options), ledger)
    : inBatches(createCourse(ledger, algorithm, options), goal);
}
