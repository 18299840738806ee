import type { PortfolioState } from './portfolio';

/** Checkpoints hold the searches under this other key. It is fixed, so that stored runs keep opening. */
type Stored<G, F> = Omit<PortfolioState<G, F>, 'searches'> & {
  readonly entrants: PortfolioState<G, F>['searches'];
};

export function readPortfolio<G, F>(stored: unknown): PortfolioState<G, F> {
  const { entrants, seeds, round, standings, parts, leaders, known } = stored as Stored<G, F>;
  return { searches: entrants, seeds, round, standings, parts, leaders, known };
}

export function storePortfolio<G, F>(state: PortfolioState<G, F>): Stored<G, F> {
  const { searches, seeds, round, standings, parts, leaders, known } = state;
  return { entrants: searches, seeds, round, standings, parts, leaders, known };
}
