/* How a run's budget is shared among coolings. An epoch is the part of the run that one cooling takes. */

/** The epoch under way. */
export interface Epoch {
  /** Counts the epochs from 0. The first `size` begin at random genomes, and later ones at children. */
  readonly index: number;
  /** How far it has come, from 0 to 1. */
  readonly progress: number;
  /** Its expected number of evaluations. */
  readonly length: number;
}

/** The share of a budget that makes the first population. More gives better parents, and less time for their children. */
const FIRST_POPULATION_SHARE = 0.3;
/** More children for each member recombine more, but each has a shorter cooling. */
const CHILDREN_PER_MEMBER = 5;
/** A single walk is better until it has so many evaluations for each gene that it would only circle one optimum. */
const SINGLE_WALK_PER_GENE = 3000;
/** From there the population grows with the root of the budget, so that the coolings grow too. */
const LEAST_POPULATION = 5;
const MOST_POPULATION = 20;
/** A cooling with so many evaluations for each gene has the time to recover from a hot start. */
const FULL_LENGTH_PER_GENE = 500;
/** The share of worsening moves that such a cooling accepts at first. More would be little but a random walk. */
const FULL_ACCEPTANCE = 0.3;
/** A child accepts this many times fewer, so that it keeps most of what it inherited. */
const CHILD_COOLER_BY = 2.5;
/** With no budget, even a small genome gets a cooling in which the temperature can settle. */
const LEAST_OPEN_LENGTH = 10_000;

export function populationFor(evaluations: number, genes: number): number {
  const perGene = evaluations / genes;
  if (perGene < SINGLE_WALK_PER_GENE) return 1;
  const size = Math.floor(LEAST_POPULATION * Math.sqrt(perGene / SINGLE_WALK_PER_GENE));
  return Math.min(MOST_POPULATION, size);
}

/** The share of worsening moves that a cooling accepts at first. A short one has no time to recover from much. */
export function firstAcceptanceFor({ index, length }: Epoch, size: number, genes: number): number {
  const share = FULL_ACCEPTANCE * Math.min(1, Math.sqrt(length / genes / FULL_LENGTH_PER_GENE));
  return index < size ? share : share / CHILD_COOLER_BY;
}

/** The epoch at a share of the budget, for a population of `size`. */
export function epochAt(spent: number, evaluations: number, size: number): Epoch {
  if (size === 1) return { index: 0, progress: spent, length: evaluations };
  const isFirstPopulation = spent < FIRST_POPULATION_SHARE;
  const share = isFirstPopulation
    ? FIRST_POPULATION_SHARE / size
    : (1 - FIRST_POPULATION_SHARE) / (CHILDREN_PER_MEMBER * size);
  const place = isFirstPopulation ? spent / share : size + (spent - FIRST_POPULATION_SHARE) / share;
  const index = Math.min(Math.floor(place), (1 + CHILDREN_PER_MEMBER) * size - 1);
  return { index, progress: place - index, length: share * evaluations };
}

/** With no budget, epochs of one length follow each other. */
export function openEpochAt(trials: number, genes: number): Epoch {
  const length = Math.max(LEAST_OPEN_LENGTH, FULL_LENGTH_PER_GENE * genes);
  return { index: Math.floor(trials / length), progress: (trials % length) / length, length };
}
