import type { Algorithm } from '../../core/algorithm';
import type { StepContext } from '../../core/context';
import { minimizing } from '../../core/goal';
import { keepBest } from '../../core/ranking';
import { Circuit } from '../network/circuit';
import type { Allowance } from '../search/workshop';
import { Nursery, type TourStart, type Work } from './nursery';
import { affordableTours, allowanceOf, FOUNDING, LARGEST, now, sizeInTime, SMALLEST } from './pace';
import { tick, type TspStage } from './stages';
import { isLevel, renumbered, shortestOf, type TourState } from './tour-state';

export interface TourSettings {
  /** Undefined if the clock decides. */
  readonly populationSize: number | undefined;
  readonly childrenPerPair: number;
  /** How many litters of children a pair has in the first stage. */
  readonly litters: number;
  readonly start: TourStart;
  readonly stages: readonly TspStage[];
}

const FRESH = { stage: 0, generations: 0, stagnation: 0 };

/**
 * The solver as an algorithm for the common drivers. With a population size, it takes one population
 * through the stages. Paced by the clock, it kicks a lone tour, founds as large a population as the time
 * allows, and when that has converged goes on in the same way with the time that is left.
 */
export class TourEvolution implements Algorithm<Int32Array, number, TourState> {
  readonly name = 'solveTsp';
  readonly goal = minimizing;
  private nursery: Nursery | undefined;
  private secondsPerKick = Infinity;

  constructor(
    private readonly circuit: Circuit,
    private readonly settings: TourSettings,
  ) {}

  /** The tours made so far, a generation cut short included. */
  get tours(): number {
    return this.nursery?.tours ?? 0;
  }

  *start(context: StepContext): Work<TourState> {
    const { populationSize = 1 } = this.settings;
    const [nursery, time] = this.prepare(context);
    const population = [yield* nursery.first(context.random, time)];
    while (population.length < populationSize) {
      yield* waitIfExpired(time);
      population.push(yield* nursery.another(context.random, time));
    }
    return { population, cities: nursery.map.cities, clock: FRESH, tours: nursery.tours };
  }

  *step(stored: TourState, context: StepContext): Work<TourState> {
    const [nursery, time] = this.prepare(context);
    yield* waitIfExpired(time);
    const state = renumbered(stored, nursery.map.cities);
    nursery.tours = state.tours;
    nursery.record = Math.min(
      shortestOf(state.population).fitness,
      state.champion?.fitness ?? Infinity,
    );
    const next = yield* this.settings.populationSize === undefined
      ? this.paced(state, nursery, context, time)
      : this.advance(state, nursery, context, time);
    return { ...next, tours: nursery.tours };
  }

  finished(state: TourState): boolean {
    if (this.circuit.size < 4) return true;
    if (!this.hasConverged(state)) return false;
    if (this.settings.populationSize !== undefined) return true;
    // More time will not help once a population of the full size has failed to beat the record.
    const { population, record = Infinity } = state;
    return (
      population.length >= LARGEST &&
      shortestOf(population).fitness >= record - 1e-13 * Math.abs(record)
    );
  }

  private hasConverged({ population, clock }: TourState): boolean {
    return clock.stage >= this.settings.stages.length || isLevel(population);
  }

  private prepare(context: StepContext): [Nursery, Allowance] {
    const began = now();
    const nursery = (this.nursery ??= new Nursery(
      this.circuit,
      this.settings.start,
      context.expired,
    ));
    return [nursery, allowanceOf(context, began, nursery.mapSeconds)];
  }

  /** One generation of the present stage. */
  private *advance(
    state: TourState,
    nursery: Nursery,
    { random }: StepContext,
    time: Allowance,
  ): Work<TourState> {
    const { stages, childrenPerPair, litters } = this.settings;
    const { population: members, clock } = state;
    const stage = stages[clock.stage];
    const population =
      members.length > 1
        ? yield* nursery.breed(members, stage, childrenPerPair, clock.stage ? 1 : litters, random)
        : [yield* nursery.kick(members[0], this.circuit.size, random, time)];
    const improved = shortestOf(population).fitness < shortestOf(members).fitness;
    return { ...state, population, clock: tick(clock, stage, improved) };
  }

  private *paced(
    state: TourState,
    nursery: Nursery,
    context: StepContext,
    time: Allowance,
  ): Work<TourState> {
    const { population, champion, cities, largest, tours } = state;
    const hasConverged = this.hasConverged(state);
    if (population.length > 1 && champion && (hasConverged || state.clock.stage > 0)) {
      // It joins late, or all the others would just become copies of it.
      const joined = [champion, ...keepBest(population, population.length - 1, minimizing)];
      return { ...state, population: joined, champion: undefined, clock: FRESH };
    }
    if (population.length > 1 && !hasConverged)
      return yield* this.breedInTime(state, nursery, context, time);

    const { size } = this.circuit;
    const best = shortestOf(population);
    const fresh = { cities, clock: FRESH, tours, largest };
    if (affordableTours(size, time.left(), this.secondsPerKick) < SMALLEST) {
      const [began, count] = [now(), Math.max(50, size >> 4)];
      const kicked = yield* nursery.kick(best, count, context.random, time);
      this.secondsPerKick = (now() - began) / count;
      return { ...fresh, population: [kicked] };
    }
    const reserve = (1 - FOUNDING) * time.left();
    const founders = [];
    do founders.push(yield* nursery.another(context.random, time));
    while (founders.length < LARGEST && time.left() > reserve);
    if (founders.length < 2) return { ...fresh, population: [shortestOf([best, ...founders])] };
    const record = largest && best.fitness;
    return {
      ...fresh,
      population: founders,
      champion: best,
      record,
      largest: Math.max(largest ?? 1, founders.length),
    };
  }

  /** A generation, after which the longest tours leave if the rest could not converge in time. */
  private *breedInTime(
    state: TourState,
    nursery: Nursery,
    context: StepContext,
    time: Allowance,
  ): Work<TourState> {
    const began = now();
    const next = yield* this.advance(state, nursery, context, time);
    const { differing } = nursery;
    const { differing: first = differing, generations = 0 } = state.convergence ?? {};
    const convergence = { differing: first, generations: generations + 1 };
    const { length } = next.population;
    const size = sizeInTime(length, convergence, differing, time.left() / (now() - began));
    const population =
      size < length ? keepBest(next.population, size, minimizing) : next.population;
    return { ...next, population, convergence };
  }
}

/** Lets the driver end the run, which it does a moment after the searches have stopped. */
function* waitIfExpired(time: Allowance): Work<void> {
  while (time.expired()) yield [];
}
