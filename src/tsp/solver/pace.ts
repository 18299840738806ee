/*
 * How a run shares out its time. Every cost is read from the clock as the run goes. The constants are
 * ratios between one kind of work and another, which differ little between machines.
 */
import type { StepContext } from '../../core/context';
import { clamp } from '../../genome/genes';
import type { Allowance, Effort } from '../search/workshop';

/** Fewer tours than this lose to one tour that is kicked, and more than this seldom do better. */
export const SMALLEST = 5;
export const LARGEST = 300;
/** The share of a population's time that may go to its first tours. Crossover needs the rest. */
export const FOUNDING = 0.6;

export const untimedPopulationSize = (cities: number): number => (cities > 10_000 ? LARGEST : 100);

/** Crossover takes time that grows faster than n, so a large instance gains from more search beforehand. */
export const effortFor = (size: number): Effort => ({
  depth: clamp(Math.round(size / 500), 3, 30),
  clusterKicks: 1,
});

/** A pairing costs O(n), which on a large instance should pay for more than one gain. */
export const littersFor = (cities: number): number => clamp(Math.round(cities / 1500), 1, 20);

/** About how many first tours fit in the time that is left, judged by the time of a kick. */
export function affordableTours(size: number, seconds: number, secondsPerKick: number): number {
  const kicksPerTour = size * (0.08 + effortFor(size).depth / 150);
  return (FOUNDING * seconds) / (kicksPerTour * secondsPerKick);
}

/** How a population has come together since its first generation. */
export interface Convergence {
  /** The mean number of cities at which two parents differed, at first. */
  readonly differing: number;
  readonly generations: number;
}

/**
 * The number of tours that can still converge in time. The difference between parents falls about
 * evenly, and the gains end when a quarter of it is left.
 */
export function sizeInTime(
  size: number,
  { differing: first, generations }: Convergence,
  differing: number,
  generationsLeft: number,
): number {
  // Until the end is near, the fall says too little.
  if (generationsLeft > 3 * generations) return size;
  const fall = Math.max(first - differing, 0.1 * first) / generations;
  const share = generationsLeft / ((differing - 0.25 * first) / fall);
  return share > 0 && share < 0.9
    ? Math.max(Math.min(size, SMALLEST), Math.floor(0.9 * size))
    : size;
}

export const now = (): number => performance.now() / 1000;

/** The time left to a generation that `began` then. It ends a little early, so that the driver still takes its last tour. */
export function allowanceOf(
  { budget, expired }: StepContext,
  began: number,
  mapSeconds: number,
): Allowance {
  const end = began + (budget?.secondsLeft ?? Infinity) - 0.002 - 0.05 * mapSeconds;
  return {
    mapSeconds,
    left: () => end - now(),
    expired: () => expired() || (end < Infinity && now() >= end),
  };
}
