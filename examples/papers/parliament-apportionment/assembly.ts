import {
  descent,
  tabuSearch,
  transferNeighbourhood,
  variableNeighbourhoodDescent,
  type SearchAlgorithm,
} from 'allele';
import { deviationOf, feasibleNear, quotasOf, type Parliament, type Seats } from './instance';
import { steepestTransfer } from './steepest-transfer';

/** Transfers of two seats number about n⁴/4: 25 million at this size. */
const MAX_PAPER_COUNTRIES = 100;

/** The paper's method: from the present seats, tabu searches that move one seat and then two. */
export function variableNeighbourhoodTabu(parliament: Parliament): SearchAlgorithm<Seats> {
  const { countries, seats, minSeats } = parliament;
  if (countries.length > MAX_PAPER_COUNTRIES) {
    throw new Error(
      `--paper takes at most ${MAX_PAPER_COUNTRIES} countries, got ${countries.length}; leave it out`,
    );
  }
  const term = deviationOf(parliament);
  const wanted = quotasOf(parliament).map((quota, i) => countries[i].present ?? quota);
  return variableNeighbourhoodDescent<Seats>({
    initial: feasibleNear(wanted, parliament),
    searches: [1, 2].map((count) =>
      tabuSearch<Seats>({
        neighbourhood: transferNeighbourhood({ count, term, min: minSeats, max: seats }),
        tenure: 5,
        stagnation: 50,
      }),
    ),
  });
}

/** A descent from the rounded quotas, which ends at the optimum. */
export const steepestDescent = (parliament: Parliament): SearchAlgorithm<Seats> =>
  descent<Seats>({
    initial: feasibleNear(quotasOf(parliament), parliament),
    neighbourhood: steepestTransfer(parliament),
  });
