import type { AlgorithmState } from '../../core/algorithm';
import { refuse } from '../../core/check';
import { Circuit } from '../network/circuit';
import { inverse, renumber } from '../network/city-map';
import { lengthOf } from '../tour-length';
import type { Member } from './family';
import type { Convergence } from './pace';
import type { StageClock } from './stages';

/** Stored checkpoints hold this shape. The optional fields belong to runs that the clock paces. */
export interface TourState extends AlgorithmState<Int32Array> {
  /** The population's tours use the solver's own numbering: its city c is the circuit's `cities[c]`. */
  readonly cities: Int32Array;
  readonly clock: StageClock;
  /** The tours made so far, most of which were measured only by their change. */
  readonly tours: number;
  /** The best tour of earlier populations, until it joins this one. */
  readonly champion?: Member;
  /** The length that this population has to beat. */
  readonly record?: number;
  readonly convergence?: Convergence;
  /** The size of the largest population so far. */
  readonly largest?: number;
}

export const shortestOf = (members: readonly Member[]): Member =>
  members.reduce((best, member) => (member.fitness < best.fitness ? member : best));

/** True if a population's tours are all as long as each other. */
export function isLevel(population: readonly Member[]): boolean {
  const least = shortestOf(population).fitness;
  return (
    population.length > 1 &&
    population.every(({ fitness }) => fitness - least <= 1e-13 * Math.abs(least))
  );
}

/** A resumed state, in this run's numbering. */
export function renumbered(state: TourState, cities: Int32Array): TourState {
  if (state.cities === cities) return state;
  const numbers = renumber(state.cities, inverse(cities));
  const adopt = ({ genome, fitness }: Member): Member => ({
    genome: renumber(genome, numbers),
    fitness,
  });
  const { population, champion } = state;
  return {
    ...state,
    cities,
    population: population.map(adopt),
    ...(champion && { champion: adopt(champion) }),
  };
}

/** Refuses a checkpoint whose tours do not suit this problem, or do not measure the same on it. */
export function checkTourState(
  caller: string,
  { cities, population, champion }: TourState,
  circuit: Circuit,
): void {
  if (cities.length !== circuit.size) {
    const hint = 'as in the checkpoint (a path adds one, and one-way distances double them)';
    refuse(caller, 'the number of cities', `${cities.length}, ${hint}`, circuit.size);
  }
  const members = champion ? [...population, champion] : population;
  const tours = members.map(({ genome }) => renumber(genome, cities));
  const distance = circuit.distance();
  members.forEach(({ fitness }, i) => {
    const length = lengthOf(tours[i], distance);
    if (Math.abs(length - fitness) <= 1e-12 * Math.abs(fitness)) return;
    const expected = `${fitness}, as on the checkpoint's own instance`;
    refuse(
      caller,
      `the length of the checkpoint's ${i ? 'tours' : 'first tour'}`,
      expected,
      length,
    );
  });
  for (const nodes of circuit.fixedEdges.length ? tours : []) {
    const tour = circuit.toTour(nodes);
    const rule = circuit.unmetRule(tour);
    if (rule) refuse(caller, 'each tour of the checkpoint', `one with ${rule}`, tour);
  }
}
