import type { AlgorithmState } from '../../core/algorithm';
import { refuse } from '../../core/check';
import { minimizing } from '../../core/goal';
import type { Pausing } from '../../core/pause';
import { bestOf } from '../../core/ranking';
import { inChunks, mapInChunks } from '../in-chunks';
import type { Circuit } from '../network/circuit';
import { inverse, renumber } from '../network/city-map';
import { lengthOf } from '../tour-length';
import type { Member } from './mating';
import type { Convergence } from './pace';
import type { StageClock } from './stages';

/** Two sums of the same edges may differ by this share, and by more if the cities are numbered otherwise. */
const ROUNDING = 1e-13;
const ROUNDING_IF_RENUMBERED = 1e-12;

/** Stored checkpoints hold this shape. The optional fields belong to runs that the clock paces. */
export interface TourState extends AlgorithmState<Int32Array> {
  /** The population's tours use the solver's own numbering: its city c is the circuit's `cities[c]`. */
  readonly cities: Int32Array;
  readonly clock: StageClock;
  /** The tours made so far, most of which were measured only by their change. */
  readonly tours: number;
  /** The incumbent, under the key that stored checkpoints have: the best tour of earlier populations, until it joins this one. */
  readonly champion?: Member;
  /** The length that this population has to beat. */
  readonly record?: number;
  readonly convergence?: Convergence;
  /** The size of the largest population so far. */
  readonly largest?: number;
}

/** True if `length` is less than `other` by more than rounding. */
export const isShorter = (length: number, other: number): boolean =>
  other - length > ROUNDING * Math.abs(length);

/** True if a population's tours are all as long as each other. */
export function isLevel(population: readonly Member[]): boolean {
  const least = bestOf(population, minimizing).fitness;
  return population.length > 1 && !population.some(({ fitness }) => isShorter(least, fitness));
}

/** Every tour that a state holds. */
export const toursIn = ({ population, champion: incumbent }: TourState): readonly Member[] =>
  incumbent ? [...population, incumbent] : population;

/** A resumed state, in this run's numbering. */
export function* renumbered(state: TourState, cities: Int32Array): Pausing<TourState> {
  if (state.cities === cities) return state;
  const numbers = renumber(state.cities, inverse(cities));
  const convert = ({ genome, fitness }: Member): Member => ({
    genome: renumber(genome, numbers),
    fitness,
  });
  const { population, champion: incumbent } = state;
  return {
    ...state,
    cities,
    population: yield* mapInChunks(population, convert, 1),
    ...(incumbent && { champion: convert(incumbent) }),
  };
}

/** Refuses a checkpoint whose tours do not suit this problem, or do not measure the same on it. */
export function* checkTourState(caller: string, state: TourState, circuit: Circuit): Pausing<void> {
  const { cities } = state;
  if (cities.length !== circuit.size) {
    const hint = 'as in the checkpoint (a path adds one, and one-way distances double them)';
    refuse(caller, 'the number of cities', `${cities.length}, ${hint}`, circuit.size);
  }
  const members = toursIn(state);
  const distance = circuit.distance();
  function check(i: number): void {
    const { genome, fitness } = members[i];
    const nodes = renumber(genome, cities);
    const length = lengthOf(nodes, distance);
    if (!(Math.abs(length - fitness) <= ROUNDING_IF_RENUMBERED * Math.abs(fitness))) {
      const name = `the length of the checkpoint's ${i ? 'tours' : 'first tour'}`;
      refuse(caller, name, `${fitness}, as on the checkpoint's own instance`, length);
    }
    if (!circuit.fixedEdges.length) return;
    const tour = circuit.toTour(nodes);
    const rule = circuit.unmetRule(tour);
    if (rule) refuse(caller, 'each tour of the checkpoint', `one with ${rule}`, tour);
  }
  yield* inChunks(members.length, check, 1);
}
