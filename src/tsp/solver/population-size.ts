/** Fewer tours than this lose to one tour under iterated local search. */
const SMALLEST = 8;
const LARGEST = 300;

/** The CPU time that a whole run takes for each tour of its population, fitted to measured runs. */
const secondsPerTour = (cities: number): number => 0.001 + 0.018 * (cities / 1000) ** 1.6;

/**
 * A population that should converge in half the time given. The other half is a margin for slower
 * machines, since a population that is stopped half-way is still some per cent from the optimum.
 */
export function defaultPopulationSize(cities: number, seconds: number): number {
  if (seconds === Infinity) return cities > 10_000 ? LARGEST : 100;
  const warmUp = 0.2;
  const affordable = Math.floor((seconds - warmUp) / 2 / secondsPerTour(cities));
  return affordable < SMALLEST ? 1 : Math.min(affordable, LARGEST);
}
