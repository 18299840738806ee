import type { PortfolioState } from './portfolio';

/** The keys under which checkpoints hold these fields. They are fixed, so that stored runs keep opening. */
const STORED_KEYS = { searches: 'entrants', phases: 'legs', isTiming: 'isPilot' };
const PLAIN_KEYS = Object.fromEntries(
  Object.entries(STORED_KEYS).map(([plain, stored]) => [stored, plain]),
);

/** A copy of a portfolio's state with other keys, its round's too. */
function withKeys(state: object, keys: Readonly<Record<string, string>>): unknown {
  return Object.fromEntries(
    Object.entries(state).map(([key, value]) => [
      keys[key] ?? key,
      key === 'round' && value ? withKeys(value, keys) : value,
    ]),
  );
}

export const readPortfolio = <G, F>(stored: unknown): PortfolioState<G, F> =>
  withKeys(stored as object, PLAIN_KEYS) as PortfolioState<G, F>;

export const storePortfolio = <G, F>(state: PortfolioState<G, F>): unknown =>
  withKeys(state, STORED_KEYS);
