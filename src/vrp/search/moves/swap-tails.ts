import { NO_STOPS, type Move } from '../mover';

/**
 * 2-opt*: two routes exchange their tails, so that `u` and the rest of its route follow `v`. No stops change their
 * order, which suits windows.
 *
 * Source: Potvin and Rousseau 1995.
 */
export const swapTails: Move = (mover, u, v) => {
  const { next, previous } = mover.routes;
  return mover.attempt(
    { upTo: previous[u], via: NO_STOPS, from: next[v] },
    { upTo: v, via: NO_STOPS, from: u },
  );
};
