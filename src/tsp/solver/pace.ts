/*
 * How a run shares out its time and its evaluations. Every cost in time is read from the run's budget as it
 * goes. The constants are ratios between one kind of work and another, which differ little between machines.
 */
import type { StepContext } from '../../core/context';
import { clamp } from '../../genome/genes';
import { THOROUGH, type Effort } from '../search/tour-improver';

/** A step's context, with the `countdown` of its budget. */
export interface TimedContext extends StepContext {
  readonly secondsLeft: () => number;
}

/** Fewer tours than this lose to one tour that is kicked, and more than this seldom do better. */
export const SMALLEST = 5;
export const LARGEST = 300;
/** With no limit, this many tours are enough for up to so many cities. More would take longer to the same end. */
const USUAL_SIZE = 100;
const USUAL_CITIES = 10_000;
/** The share of a population's time that may go to its first tours. Crossover needs the rest. */
export const FIRST_TOURS_SHARE = 0.6;

/** About how many children each member has before a population has converged, for each city. */
const CHILDREN_PER_CITY = 1;
/** Kicks gain quickly at first and a population only late, so a smaller one than this does no better than they do. */
const SMALLEST_BY_EVALUATIONS = 20;

/** The largest population that can converge within some evaluations, or 1 if kicks would make more of them. */
export function sizeWithin(evaluations: number, cities: number): number {
  const size = Math.floor(evaluations / (CHILDREN_PER_CITY * cities));
  return size < SMALLEST_BY_EVALUATIONS ? 1 : Math.min(size, LARGEST);
}

export const untimedPopulationSize = (cities: number, evaluations: number): number =>
  Math.min(cities > USUAL_CITIES ? LARGEST : USUAL_SIZE, sizeWithin(evaluations, cities));

/** Crossover takes time that grows faster than n, so a large instance gains from deeper chains beforehand. */
const NODES_PER_DEPTH = 500;
const LEAST_DEPTH = 3;

/** The search of each of a population's many first tours. */
export const effortFor = (size: number): Effort => ({
  depth: clamp(Math.round(size / NODES_PER_DEPTH), LEAST_DEPTH, THOROUGH.depth),
  clusterKicks: 1,
});

/** A pairing costs O(n), which on a large instance should pay for more than one gain. Many at once cost variety. */
const CITIES_PER_BATCH = 1500;
const MOST_BATCHES = 20;

export const batchesFor = (cities: number): number =>
  clamp(Math.round(cities / CITIES_PER_BATCH), 1, MOST_BATCHES);

/** The kicks of a timed generation: enough to time them and to pay for loading the tour, yet soon reconsidered. */
const NODES_PER_KICK = 16;
const FEWEST_KICKS = 50;

export const timedKicks = (size: number): number =>
  Math.max(FEWEST_KICKS, Math.floor(size / NODES_PER_KICK));

/** What a first tour costs for each node, in kicks: to build it, and for each move that its chains may have. */
const KICKS_TO_BUILD = 0.08;
const KICKS_PER_DEPTH = 1 / 150;

/** About how many first tours fit in the time that is left, judged by the time of a kick. */
export function affordableTours(size: number, seconds: number, secondsPerKick: number): number {
  const kicksPerTour = size * (KICKS_TO_BUILD + KICKS_PER_DEPTH * effortFor(size).depth);
  return (FIRST_TOURS_SHARE * seconds) / (kicksPerTour * secondsPerKick);
}

/** How a population has come together since its first generation. */
export interface Convergence {
  /** The mean number of cities at which two parents differed, at first. */
  readonly differing: number;
  readonly generations: number;
}

/** The difference between parents falls about evenly, and the gains end when this share of it is left. */
const FINAL_DIFFERENCE = 0.25;
/** It is taken to have fallen by this share at least, since a slow beginning would foretell no end. */
const LEAST_FALL = 0.1;
/** The fall says too little while the generations left are more than this many times those made. */
const HORIZON = 3;
/** The share of a late population that stays in each generation. Small steps let a poor forecast be put right. */
const KEPT_SHARE = 0.9;

/** The number of tours that can still converge in time. */
export function sizeInTime(
  size: number,
  { differing: first, generations }: Convergence,
  differing: number,
  generationsLeft: number,
): number {
  if (generationsLeft > HORIZON * generations) return size;
  const fall = Math.max(first - differing, LEAST_FALL * first) / generations;
  const share = generationsLeft / ((differing - FINAL_DIFFERENCE * first) / fall);
  return share > 0 && share < KEPT_SHARE
    ? Math.max(Math.min(size, SMALLEST), Math.floor(KEPT_SHARE * size))
    : size;
}
