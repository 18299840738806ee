import type { Evaluating } from '../../core/algorithm';
import type { Random } from '../../core/random';
import { indices } from '../../util/arrays';
import { Circuit } from '../network/circuit';
import { inOrder, inverse, mapCities, renumber, type CityMap } from '../network/city-map';
import { nearestNeighbourTour, tourInOrder } from '../search/nearest-neighbour-tour';
import { TwoOptSearch } from '../search/two-opt-search';
import { constructedTour, THOROUGH, Workshop, type Allowance } from '../search/workshop';
import { lengthOf } from '../tour-length';
import { Family, type Member } from './family';
import { effortFor, now } from './pace';
import type { TspStage } from './stages';

/** How first tours are made; an array holds the circuit's nodes of a tour to start from. */
export type TourStart = 'nearestNeighbour' | 'random' | Int32Array;

export type Work<R> = Evaluating<Int32Array, number, R>;

/**
 * Makes a run's tours: first ones, children and kicked ones. It measures them itself, and shows the
 * driver only each new record; its empty batches let the driver stop it.
 */
export class Nursery {
  /** The tours made so far, a generation cut short included. */
  tours = 0;
  record = Infinity;
  /** The mean number of cities at which the parents of the last generation differed. */
  differing = 0;
  readonly map: CityMap;
  readonly mapSeconds: number;
  private workshop: Workshop | undefined;
  /** The family, and the population whose edges it has counted. */
  private family: readonly [Family, readonly Member[]] | undefined;

  constructor(
    private readonly circuit: Circuit,
    private readonly start: TourStart,
    expired: () => boolean,
  ) {
    const began = now();
    this.map = mapCities(circuit, expired);
    this.mapSeconds = now() - began;
  }

  /** The run's first tour: the best that one search can make. */
  *first(random: Random, time: Allowance): Work<Member> {
    const { start, map } = this;
    const { graph } = map;
    const { expired, left, mapSeconds } = time;
    let order = typeof start === 'string' ? undefined : renumber(start, inverse(map.cities));
    // With no time for a search, the order of the spatial index is a fair tour.
    if (expired()) return yield* this.deliver(order ?? tourInOrder(graph, inOrder(graph.size)));
    if (start === 'random') return yield* this.another(random, time);
    if (order) yield* this.deliver(order.slice());
    const isHurried = left() < 3 * mapSeconds;
    const constructed = isHurried
      ? nearestNeighbourTour(graph, random, 0, expired)
      : constructedTour(map, time);
    order ??= constructed;
    // A deep search that is cut short leaves part of the tour as it was, so a quick one goes first.
    if (left() < 10 * mapSeconds && !graph.fixed)
      new TwoOptSearch(graph, order, true).sweep(expired);
    if (expired()) return yield* this.deliver(order);
    this.workshop = new Workshop(map, constructed, time);
    return yield* this.deliver(this.workshop.improve(order, THOROUGH, random, expired));
  }

  /** One of the many different tours of a population. */
  *another(random: Random, time: Allowance): Work<Member> {
    const { graph } = this.map;
    const { expired } = time;
    const shuffled =
      this.start === 'random' && tourInOrder(graph, random.shuffle(indices(graph.size)));
    if (shuffled && !graph.fixed) {
      new TwoOptSearch(graph, shuffled, false).sweep(expired);
      return yield* this.deliver(shuffled);
    }
    const workshop = this.workshopIn(time);
    const order = shuffled || workshop.varied(random, expired);
    return yield* this.deliver(workshop.improve(order, effortFor(graph.size), random, expired));
  }

  /** A lone tour has no mate, so it is kicked and repaired: an iterated local search. */
  *kick(member: Member, count: number, random: Random, time: Allowance): Work<Member> {
    const [order, kicks] = yield* this.workshopIn(time).kicked(
      member.genome,
      count,
      random,
      time.expired,
    );
    this.tours += kicks - 1;
    const kicked = yield* this.deliver(order);
    // Rounding can make an equal tour measure longer, and its return would then count as a gain.
    return kicked.fitness <= member.fitness ? kicked : member;
  }

  /** Each tour in a random ring is parent A, with the next as B, and is replaced at once. */
  *breed(
    members: readonly Member[],
    stage: TspStage,
    children: number,
    litters: number,
    random: Random,
  ): Work<Member[]> {
    const { metric, greatCircle } = this.circuit.instance;
    const isWhole = !greatCircle && !['EUCLIDEAN', 'EXPLICIT'].includes(metric);
    const family =
      this.family?.[1] === members ? this.family[0] : new Family(this.map.graph, members, isWhole);
    const ring = random.shuffle(members);
    this.family = [family, ring];
    family.differing = 0;
    for (let i = 0; i < ring.length; i++) {
      family.children = 0;
      ring[i] = family.survivor(
        ring[i],
        ring[(i + 1) % ring.length],
        stage,
        children,
        random,
        litters,
      );
      this.tours += family.children;
      yield this.news(ring[i]);
    }
    this.differing = family.differing / ring.length;
    return ring;
  }

  private workshopIn(time: Allowance): Workshop {
    return (this.workshop ??= new Workshop(this.map, constructedTour(this.map, time), time));
  }

  private *deliver(genome: Int32Array): Work<Member> {
    const member = { genome, fitness: lengthOf(genome, this.map.graph.distance) };
    this.tours++;
    yield this.news(member);
    return member;
  }

  /** A batch of the tour, in the circuit's numbering, if it is the shortest yet; or else of nothing. */
  private news({ genome, fitness }: Member): Int32Array[] {
    if (fitness >= this.record) return [];
    this.record = fitness;
    return [renumber(genome, this.map.cities)];
  }
}
