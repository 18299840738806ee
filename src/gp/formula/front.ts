/* The trade of error against size: its front, and the choice from it. */
import type { Individual, Population } from '../../core/individual';
import { frontOfSorted } from '../../multi-objective/dominance';
import { leastAt } from '../../util/arrays';
import { EXACT } from './model';

/** The share of the target's variance that a formula leaves, and its nodes. */
export type Quality = readonly [error: number, size: number];

/** Tidying may add {@link EXACT} to an exact formula's error, so all errors below this one count as equal. */
export const TIDY_EXACT = 3 * EXACT;
/** Beyond this many rows, more of them do not justify a longer formula. */
const ENOUGH_ROWS = 1000;
/** About every third node is a free choice, and a formula with as many of those as rows fits anything. */
const NODES_PER_PARAMETER = 3;
/** With fewer rows than this beyond its free choices, a formula's fit is no evidence for it. */
const LEAST_SPARE_ROWS = 1.5;

/** The members that have a value in every row and are more accurate than all shorter ones, shortest first. */
export function frontOf<G>(members: Population<G, Quality>): Population<G, Quality> {
  const sorted = members
    .filter(({ fitness: [error] }) => error < Infinity)
    .sort(({ fitness: a }, { fitness: b }) => a[1] - b[1] || a[0] - b[0]);
  return frontOfSorted(sorted, (shorter, longer) => shorter.fitness[0] <= longer.fitness[0]);
}

/**
 * Lower is better. Each node must lower the error by a share that grows as rows get fewer, in the manner of
 * the Bayesian information criterion (BIC).
 *
 * Source: Schwarz 1978.
 */
function informationCriterion([error, size]: Quality, rows: number): number {
  const count = Math.min(rows, ENOUGH_ROWS);
  const spare = count - size / NODES_PER_PARAMETER;
  if (size > 1 && spare < LEAST_SPARE_ROWS) return Infinity;
  const sizeCharge = (size * Math.log(count + 1)) / (2 * Math.max(1, spare));
  return Math.log(Math.max(error, TIDY_EXACT)) + sizeCharge;
}

/** The member whose accuracy best pays for its size, on a table of so many rows. */
export const chooseFrom = <G>(
  front: Population<G, Quality>,
  rows: number,
): Individual<G, Quality> =>
  front[leastAt(front.map(({ fitness }) => informationCriterion(fitness, rows)))];
