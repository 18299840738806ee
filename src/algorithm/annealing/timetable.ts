/** Which cooling is under way. */
export interface Turn {
  /** Counts the coolings from 0. The first `size` begin at random genomes, and later ones at children. */
  readonly index: number;
  /** How far it has come, from 0 to 1. */
  readonly progress: number;
  /** Its expected number of evaluations. */
  readonly length: number;
}

/** The share of a budget that goes to the first population, and the children made for each member. */
const FOUNDING = 0.3;
const CHILDREN = 5;

/** A single walk is better until it has so many evaluations that it would only circle one optimum. */
export function populationFor(evaluations: number, genes: number): number {
  const perGene = evaluations / genes;
  return perGene < 3000 ? 1 : Math.min(20, Math.floor(5 * Math.sqrt(perGene / 3000)));
}

/** The share of worsening moves that a cooling accepts at first. A short one has no time to recover from much. */
export const warmthFor = (length: number, genes: number): number =>
  0.3 * Math.min(1, Math.sqrt(length / genes / 500));

/** Shares a budget among coolings. */
export function turnAt(spent: number, evaluations: number, size: number): Turn {
  if (size === 1) return { index: 0, progress: spent, length: evaluations };
  const isFounding = spent < FOUNDING;
  const share = isFounding ? FOUNDING / size : (1 - FOUNDING) / (CHILDREN * size);
  const place = isFounding ? spent / share : size + (spent - FOUNDING) / share;
  const index = Math.min(Math.floor(place), (1 + CHILDREN) * size - 1);
  return { index, progress: place - index, length: share * evaluations };
}

/** With no budget, coolings of one length follow each other. */
export function openTurnAt(trials: number, genes: number): Turn {
  const length = Math.max(10_000, 500 * genes);
  return { index: Math.floor(trials / length), progress: (trials % length) / length, length };
}
