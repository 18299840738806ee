import type { Algorithm, AlgorithmState, Evaluating } from '../../core/algorithm';
import { indices } from '../../util/arrays';
import { refuse } from '../../core/check';
import type { StepContext } from '../../core/context';
import type { TspInstance } from '../instance';
import { lengthOf } from '../tour-length';
import { inverse, mapCities, renumber, type CityMap } from '../network/city-map';
import { Family, type Member } from './family';
import { nearestNeighbourTour } from '../search/nearest-neighbour-tour';
import { tick, type StageClock, type TspStage } from './stages';
import { TwoOptSearch } from '../search/two-opt-search';

/** The chance that a start passes a near city over. Less would cost the population its variety. */
const NOISE = 0.3;

export interface TourSettings {
  readonly populationSize: number;
  readonly childrenPerPair: number;
  readonly start: 'nearestNeighbour' | 'random';
  readonly stages: readonly TspStage[];
}

/** Stored checkpoints hold this shape. */
export interface TourState extends AlgorithmState<Int32Array> {
  /** The population's tours use the solver's own numbering: its city c is `cities[c]`. */
  readonly cities: Int32Array;
  readonly clock: StageClock;
  /** The tours made so far, most of which were measured only by their change. */
  readonly tours: number;
}

type Work<R> = Evaluating<Int32Array, number, R>;

const shortest = (population: readonly Member[]): number =>
  population.reduce((least, { fitness }) => Math.min(least, fitness), Infinity);

/**
 * The solver as an algorithm for the common drivers. It measures tours itself, and shows the driver
 * only each new record; its empty batches let the driver stop it.
 */
export class TourEvolution implements Algorithm<Int32Array, number, TourState> {
  readonly name = 'solveTsp';
  /** The tours made so far, a generation cut short included. */
  tours = 0;
  private map: CityMap | undefined;
  private family: Family | undefined;
  private record = Infinity;

  constructor(
    private readonly instance: TspInstance,
    private readonly settings: TourSettings,
  ) {}

  *start({ random, expired }: StepContext): Work<TourState> {
    const { populationSize, start } = this.settings;
    const { cities, graph } = (this.map = mapCities(this.instance, expired));
    const population: Member[] = [];
    // With no time for a search, the order of the spatial index is a fair tour.
    if (expired()) yield [cities];
    while (population.length < populationSize) {
      if (expired()) yield [];
      const genome =
        start === 'random'
          ? Int32Array.from(random.shuffle(indices(graph.size)))
          : nearestNeighbourTour(graph, random, populationSize > 1 ? NOISE : 0, expired);
      const search = new TwoOptSearch(graph, genome, start !== 'random');
      while (search.sweep(expired) && populationSize === 1);
      const member = { genome, fitness: lengthOf(genome, graph.distance) };
      population.push(member);
      this.tours++;
      yield this.news(member, cities);
    }
    const clock = { stage: 0, generations: 0, stagnation: 0 };
    return { population, cities, clock, tours: this.tours };
  }

  *step(state: TourState, context: StepContext): Work<TourState> {
    const map = (this.map ??= mapCities(this.instance, context.expired));
    if (context.expired()) yield [];
    const stage = this.settings.stages[state.clock.stage];
    const members = this.adopt(state, map);
    const record = (this.record = shortest(members));
    const population = yield* members.length > 1
      ? this.breed(members, map, stage, context)
      : this.kick(members[0], map, context);
    const clock = tick(state.clock, stage, shortest(population) < record);
    return { population, cities: map.cities, clock, tours: this.tours };
  }

  finished({ population, clock }: TourState): boolean {
    if (clock.stage >= this.settings.stages.length || this.instance.dimension < 4) return true;
    const least = shortest(population);
    const isLevel = ({ fitness }: Member): boolean => fitness - least <= 1e-13 * Math.abs(least);
    return population.length > 1 && population.every(isLevel);
  }

  /** Each tour in a random ring is parent A, with the next as B, and is replaced at once. */
  private *breed(
    members: readonly Member[],
    { graph, cities }: CityMap,
    stage: TspStage,
    { random }: StepContext,
  ): Work<Member[]> {
    const isWhole = !['EUCLIDEAN', 'EXPLICIT'].includes(this.instance.metric);
    const family = (this.family ??= new Family(graph, members, isWhole));
    const ring = random.shuffle(members);
    for (let i = 0; i < ring.length; i++) {
      const mate = ring[(i + 1) % ring.length];
      family.children = 0;
      ring[i] = family.survivor(ring[i], mate, stage, this.settings.childrenPerPair, random);
      this.tours += family.children;
      yield this.news(ring[i], cities);
    }
    return ring;
  }

  /** A lone tour has no mate, so it takes one kick for each city: an iterated local search. */
  private *kick(
    member: Member,
    { graph, cities }: CityMap,
    { random, expired }: StepContext,
  ): Work<Member[]> {
    const genome = member.genome.slice();
    const search = new TwoOptSearch(graph, genome, true);
    let kicks = 0;
    for (; kicks < graph.size && (kicks % 16 > 0 || !expired()); kicks++) search.kick(random);
    this.tours += kicks;
    const kicked = { genome, fitness: lengthOf(genome, graph.distance) };
    yield this.news(kicked, cities);
    if (kicks < graph.size) yield [];
    // Rounding can make an equal tour measure longer, and its return would then count as a gain.
    return [kicked.fitness <= member.fitness ? kicked : member];
  }

  /** A batch of the tour in the user's numbering if it is the shortest yet, or else of nothing. */
  private news({ genome, fitness }: Member, cities: Int32Array): Int32Array[] {
    if (fitness >= this.record) return [];
    this.record = fitness;
    return [renumber(genome, cities)];
  }

  /** A resumed population, in this run's numbering. */
  private adopt({ population, cities, tours }: TourState, map: CityMap): readonly Member[] {
    this.tours = tours;
    if (cities === map.cities) return population;
    const numbers = renumber(cities, inverse(map.cities));
    return population.map(({ genome, fitness }) => ({
      genome: renumber(genome, numbers),
      fitness,
    }));
  }
}

/** Refuses a checkpoint whose tours do not measure the same on this instance. */
export function checkTourState(
  caller: string,
  { cities, population }: TourState,
  size: number,
  distance: (from: number, to: number) => number,
): void {
  if (cities.length !== size) {
    refuse(caller, 'the number of cities', `${cities.length}, as in the checkpoint`, size);
  }
  const [{ genome, fitness }] = population;
  const length = lengthOf(renumber(genome, cities), distance);
  if (Math.abs(length - fitness) > 1e-12 * Math.abs(fitness)) {
    const expected = `${fitness}, as on the checkpoint's own instance`;
    refuse(caller, "the length of the checkpoint's first tour", expected, length);
  }
}
