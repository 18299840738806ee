import { NO_STOPS, type Move } from '../mover';

/**
 * Or-opt with a string of two: `u` and the stop after it follow `v` in another route, either way round.
 *
 * Source: Or 1976.
 */
export const orOpt: Move = (mover, u, v) => {
  const { routes } = mover;
  const { next, previous } = routes;
  const afterU = next[u];
  if (!routes.isStop(afterU)) return false;
  const shortened = { upTo: previous[u], via: NO_STOPS, from: next[afterU] };
  return (
    mover.attempt(shortened, { upTo: v, via: [u, afterU], from: next[v] }) ||
    mover.attempt(shortened, { upTo: v, via: [afterU, u], from: next[v] })
  );
};
