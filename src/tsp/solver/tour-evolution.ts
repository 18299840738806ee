import type { Algorithm } from '../../core/algorithm';
import { countdown } from '../../core/budget';
import type { StepContext } from '../../core/context';
import { minimizing } from '../../core/goal';
import type { Pausing } from '../../core/pause';
import { bestOf, keepBest } from '../../core/ranking';
import type { Meter } from '../../engine/meter';
import { mapInChunks } from '../in-chunks';
import type { Circuit } from '../network/circuit';
import type { Member } from './mating';
import {
  affordableTours,
  FIRST_TOURS_SHARE,
  LARGEST,
  sizeInTime,
  sizeWithin,
  SMALLEST,
  timedKicks,
  type TimedContext,
} from './pace';
import { tick, type TspStage } from './stages';
import { TourFactory, type Work } from './tour-factory';
import { isLevel, isShorter, renumbered, toursIn, type TourState } from './tour-state';

export interface TourSettings {
  /** Undefined if the clock decides. */
  readonly populationSize: number | undefined;
  readonly childrenPerPair: number;
  /** How many batches of children a pair has in the first stage. */
  readonly batches: number;
  /** The user's tours as the circuit's nodes, shortest first. */
  readonly given: readonly Int32Array[];
  readonly startsAtRandom: boolean;
  readonly stages: readonly TspStage[];
}

const FRESH = { stage: 0, generations: 0, stagnation: 0 };

const leastLength = (members: readonly Member[]): number => bestOf(members, minimizing).fitness;

/**
 * The solver as an algorithm for the common drivers. With a population size, it takes one population
 * through the stages. Paced by the clock, it kicks a lone tour, starts as large a population as the time
 * allows, and when that has converged restarts in the same way with the time that is left.
 */
export class TourEvolution implements Algorithm<Int32Array, number, TourState> {
  readonly name = 'solveTsp';
  readonly goal = minimizing;
  private factory: TourFactory | undefined;
  private secondsPerKick = Infinity;

  constructor(
    private readonly circuit: Circuit,
    private readonly meter: Meter,
    private readonly settings: TourSettings,
  ) {}

  *start(untimed: StepContext): Work<TourState> {
    const context = { ...untimed, secondsLeft: countdown(untimed) };
    const { populationSize = 1, given } = this.settings;
    if (given.length) yield* this.adoptGiven(context);
    const factory = yield* this.factoryIn(context);
    const population = [yield* factory.first(context, given[0])];
    while (population.length < populationSize)
      population.push(yield* factory.another(context, given[population.length]));
    yield* dropIfInterrupted(context);
    return { population, cities: factory.map.cities, clock: FRESH, tours: this.meter.used };
  }

  *step(stored: TourState, untimed: StepContext): Work<TourState> {
    const context = { ...untimed, secondsLeft: countdown(untimed) };
    const factory = yield* this.factoryIn(context);
    // If the run expired while a map was being made, that map is unfinished, and the driver ends the run here.
    yield [];
    const state = yield* renumbered(stored, factory.map.cities);
    factory.record = leastLength(toursIn(state));
    const next = yield* this.settings.populationSize === undefined
      ? this.paced(state, factory, context)
      : this.advance(state, factory, context);
    yield* dropIfInterrupted(context);
    return { ...next, tours: this.meter.used };
  }

  finished(state: TourState): boolean {
    if (this.circuit.size < 4) return true;
    if (!this.hasConverged(state)) return false;
    if (this.settings.populationSize !== undefined) return true;
    // More time will not help once a population of the full size has failed to beat the record.
    const { population, record = Infinity } = state;
    return population.length >= LARGEST && !isShorter(leastLength(population), record);
  }

  private hasConverged({ population, clock }: TourState): boolean {
    return clock.stage >= this.settings.stages.length || isLevel(population);
  }

  /** The given tours count for the result before any limit can end the run. Picking their best is one evaluation. */
  private *adoptGiven({ adopt }: StepContext): Pausing<void> {
    const measure = (genome: Int32Array): Member => ({
      genome,
      fitness: this.circuit.lengthOf(genome),
    });
    this.meter.take(1);
    adopt?.(yield* mapInChunks(this.settings.given, measure, 1));
  }

  private *factoryIn(context: TimedContext): Pausing<TourFactory> {
    const { circuit, meter, settings } = this;
    return (this.factory ??= yield* TourFactory.of(
      circuit,
      meter,
      settings.startsAtRandom,
      context,
    ));
  }

  /** One generation of the present stage. */
  private *advance(state: TourState, factory: TourFactory, context: TimedContext): Work<TourState> {
    const { stages, childrenPerPair, batches } = this.settings;
    const { population: members, clock } = state;
    const stage = stages[clock.stage];
    const population =
      members.length > 1
        ? yield* factory.breed(members, stage, childrenPerPair, clock.stage ? 1 : batches, context)
        : [yield* factory.kick(members[0], this.circuit.size, context)];
    const improved = leastLength(population) < leastLength(members);
    return { ...state, population, clock: tick(clock, stage, improved) };
  }

  private *paced(state: TourState, factory: TourFactory, context: TimedContext): Work<TourState> {
    const { population, champion: incumbent } = state;
    const hasConverged = this.hasConverged(state);
    if (population.length > 1 && incumbent && (hasConverged || state.clock.stage > 0)) {
      // It joins late, or all the others would just become copies of it.
      const joined = [incumbent, ...keepBest(population, population.length - 1, minimizing)];
      return { ...state, population: joined, champion: undefined, clock: FRESH };
    }
    if (population.length > 1 && !hasConverged)
      return yield* this.breedInTime(state, factory, context);
    const { size, instance } = this.circuit;
    const most = sizeWithin(this.meter.left, instance.dimension);
    const affordable = affordableTours(size, context.secondsLeft(), this.secondsPerKick);
    return yield* Math.min(most, affordable) < SMALLEST
      ? this.kickInTime(state, factory, context)
      : this.restart(state, most, factory, context);
  }

  /** Kicks the best tour, which also shows how fast the machine is. */
  private *kickInTime(
    { population, cities, tours, largest }: TourState,
    factory: TourFactory,
    context: TimedContext,
  ): Work<TourState> {
    const [before, count] = [context.secondsLeft(), timedKicks(this.circuit.size)];
    const kicked = yield* factory.kick(bestOf(population, minimizing), count, context);
    this.secondsPerKick = (before - context.secondsLeft()) / count;
    return { cities, clock: FRESH, tours, largest, population: [kicked] };
  }

  /** Makes a new population of up to `most` tours, and sets the best so far aside as the incumbent. */
  private *restart(
    { population: earlier, cities, tours, largest }: TourState,
    most: number,
    factory: TourFactory,
    context: TimedContext,
  ): Work<TourState> {
    const best = bestOf(earlier, minimizing);
    const fresh = { cities, clock: FRESH, tours, largest };
    // The first given tour has become the incumbent, and the others join the first population.
    const given = largest ? [] : this.settings.given.slice(1);
    const reserve = (1 - FIRST_TOURS_SHARE) * context.secondsLeft();
    const population: Member[] = [];
    do population.push(yield* factory.another(context, given[population.length]));
    while (population.length < most && context.secondsLeft() > reserve);
    if (population.length < 2)
      return { ...fresh, population: [bestOf([best, ...population], minimizing)] };
    return {
      ...fresh,
      population,
      champion: best,
      record: largest && best.fitness,
      largest: Math.max(largest ?? 1, population.length),
    };
  }

  /** A generation, after which the longest tours leave if the rest could not converge in time. */
  private *breedInTime(
    state: TourState,
    factory: TourFactory,
    context: TimedContext,
  ): Work<TourState> {
    const before = context.secondsLeft();
    const next = yield* this.advance(state, factory, context);
    const after = context.secondsLeft();
    const { differing } = factory;
    const { differing: first = differing, generations = 0 } = state.convergence ?? {};
    const convergence = { differing: first, generations: generations + 1 };
    const { length } = next.population;
    const size = sizeInTime(length, convergence, differing, after / (before - after));
    const population =
      size < length ? keepBest(next.population, size, minimizing) : next.population;
    return { ...next, population, convergence };
  }
}

/**
 * Lets the driver drop a generation that a signal or the meter may have cut short, so that a resumed run is
 * the unbroken one. What the clock has cut short is kept, as no seed could repeat that run.
 */
function* dropIfInterrupted({ expired, secondsLeft }: TimedContext): Work<void> {
  if (expired() && secondsLeft() > 0) yield [];
}
