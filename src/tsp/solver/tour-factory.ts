import type { Evaluating } from '../../core/algorithm';
import type { Pausing } from '../../core/pause';
import type { Meter } from '../../engine/meter';
import { indices } from '../../util/arrays';
import type { Circuit } from '../network/circuit';
import { inOrder, inverse, mapCities, renumber, type CityMap } from '../network/city-map';
import { alphaLists } from '../search/alpha-lists';
import { nearestNeighbourTour, tourInOrder } from '../search/nearest-neighbour-tour';
import { constructedTour, THOROUGH, TourImprover } from '../search/tour-improver';
import { TwoOptSearch } from '../search/two-opt-search';
import { lengthOf } from '../tour-length';
import { Mating, type Member } from './mating';
import { effortFor, type TimedContext } from './pace';
import type { TspStage } from './stages';

export type Work<R> = Evaluating<Int32Array, number, R>;

/*
 * Work is foretold in multiples of the time that the map took. With less than the first left, there is no time
 * for a greedy tour or for α-nearness. With less than the second, a deep search might be cut short and leave
 * part of the tour as it was, so a quick one goes first.
 */
const MAPS_TO_PREPARE = 3;
const MAPS_TO_SEARCH = 10;
/** The shares of the time left that an assignment and α-nearness may take. The search needs the rest. */
const ASSIGNMENT_SHARE = 0.3;
const LISTS_SHARE = 0.2;

/**
 * Makes a run's tours: first ones, children and kicked ones. It measures and counts them itself, and has the
 * driver adopt each new record, which it does even once time is up. An empty batch lets the driver end the run.
 */
export class TourFactory {
  record = Infinity;
  /** The mean number of cities at which the parents of the last generation differed. */
  differing = 0;
  private improver: TourImprover | undefined;
  /** The mating, and the population whose edges it has counted. */
  private mating: readonly [Mating, readonly Member[]] | undefined;

  static *of(
    circuit: Circuit,
    meter: Meter,
    startsAtRandom: boolean,
    { expired, secondsLeft }: TimedContext,
  ): Pausing<TourFactory> {
    const before = secondsLeft();
    const map = yield* mapCities(circuit, expired);
    const mapSeconds = before < Infinity ? before - secondsLeft() : 0;
    return new TourFactory(circuit, meter, startsAtRandom, map, mapSeconds);
  }

  private constructor(
    private readonly circuit: Circuit,
    private readonly meter: Meter,
    private readonly startsAtRandom: boolean,
    readonly map: CityMap,
    private readonly mapSeconds: number,
  ) {}

  /** The run's first tour: the best that one search can make, from the `given` nodes if there are any. */
  *first(context: TimedContext, given?: Int32Array): Work<Member> {
    const { graph, cities } = this.map;
    const { random, expired } = context;
    let order = given && renumber(given, inverse(cities));
    if (order) {
      const member = this.measured(order.slice(), context);
      if (expired()) return member;
    } else if (this.startsAtRandom && !expired()) return yield* this.another(context);
    yield* this.countTour();
    // With no time for a search, the order of the spatial index is a fair tour.
    if (expired()) return this.measured(order ?? tourInOrder(graph, inOrder(graph.size)), context);
    const constructed = yield* this.hasTimeFor(MAPS_TO_PREPARE, context)
      ? this.construct(context)
      : nearestNeighbourTour(graph, random, 0, expired);
    order ??= constructed;
    if (!this.hasTimeFor(MAPS_TO_SEARCH, context) && !graph.fixed)
      yield* new TwoOptSearch(graph, order, true).sweep(expired);
    if (expired()) return this.measured(order, context);
    const improver = yield* this.improverIn(context, constructed);
    return this.measured(yield* improver.improve(order, THOROUGH, random, expired), context);
  }

  /** One of the many different tours of a population, from the `given` nodes if there are any. */
  *another(context: TimedContext, given?: Int32Array): Work<Member> {
    const { graph, cities } = this.map;
    const { random, expired } = context;
    yield* this.countTour();
    let order = given && renumber(given, inverse(cities));
    if (!order && this.startsAtRandom) {
      order = tourInOrder(graph, random.shuffle(indices(graph.size)));
      if (!graph.fixed) {
        yield* new TwoOptSearch(graph, order, false).sweep(expired);
        return this.measured(order, context);
      }
    }
    const improver = yield* this.improverIn(context);
    order ??= yield* improver.varied(random, expired);
    const effort = effortFor(graph.size);
    return this.measured(yield* improver.improve(order, effort, random, expired), context);
  }

  /** A lone tour has no mate, so it is kicked and repaired: an iterated local search. */
  *kick(member: Member, count: number, context: TimedContext): Work<Member> {
    const { random, expired } = context;
    const improver = yield* this.improverIn(context);
    const order = yield* improver.kicked(member.genome, count, random, expired, this.meter);
    const kicked = this.measured(order, context);
    // Rounding can make an equal tour measure longer, and its return would then count as a gain.
    return kicked.fitness <= member.fitness ? kicked : member;
  }

  /** Each tour in a random ring is parent A, with the next as B, and is replaced at once. */
  *breed(
    members: readonly Member[],
    stage: TspStage,
    children: number,
    batches: number,
    context: TimedContext,
  ): Work<Member[]> {
    const { random } = context;
    const { metric, greatCircle } = this.circuit.instance;
    const isWhole = !greatCircle && !['EUCLIDEAN', 'EXPLICIT'].includes(metric);
    const mating =
      this.mating?.[1] === members
        ? this.mating[0]
        : yield* Mating.of(this.map.graph, members, isWhole, this.meter);
    const ring = random.shuffle(members);
    this.mating = [mating, ring];
    mating.differing = 0;
    for (let i = 0; i < ring.length; i++) {
      yield [];
      const mate = ring[(i + 1) % ring.length];
      ring[i] = yield* mating.survivor(ring[i], mate, stage, children, random, batches);
      this.noteRecord(ring[i], context);
    }
    this.differing = mating.differing / ring.length;
    return ring;
  }

  private hasTimeFor(maps: number, { secondsLeft }: TimedContext): boolean {
    return secondsLeft() > maps * this.mapSeconds;
  }

  private construct({ expired, secondsLeft }: TimedContext): Pausing<Int32Array> {
    const reserve = (1 - ASSIGNMENT_SHARE) * secondsLeft();
    return constructedTour(this.map, expired, () => secondsLeft() < reserve || expired());
  }

  /** @param tour - A constructed tour, if one is at hand. Its edges tie the neighbour lists together. */
  private *improverIn(context: TimedContext, tour?: Int32Array): Pausing<TourImprover> {
    if (this.improver) return this.improver;
    const { map } = this;
    const { expired, secondsLeft } = context;
    let lists = map.graph;
    if (this.hasTimeFor(MAPS_TO_PREPARE, context)) {
      const constructed = tour ?? (yield* this.construct(context));
      const before = secondsLeft();
      const spent = (): number => (1 - secondsLeft() / before) / LISTS_SHARE || 0;
      lists = yield* alphaLists(map.graph, constructed, expired, spent);
    }
    return (this.improver = new TourImprover(map, lists));
  }

  /** Counts a tour that is about to be made, unless the run ends here. */
  private *countTour(): Work<void> {
    do yield [];
    while (!this.meter.take(1));
  }

  private measured(genome: Int32Array, context: TimedContext): Member {
    const member = { genome, fitness: lengthOf(genome, this.map.graph.distance) };
    this.noteRecord(member, context);
    return member;
  }

  private noteRecord({ genome, fitness }: Member, { adopt }: TimedContext): void {
    if (fitness >= this.record) return;
    this.record = fitness;
    const nodes = renumber(genome, this.map.cities);
    adopt?.([{ genome: nodes, fitness: this.circuit.lengthOf(nodes) }]);
  }
}
