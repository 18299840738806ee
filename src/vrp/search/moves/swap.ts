/* Swap: strings of one or two stops in different routes take each other's places. */
import type { Move } from '../mover';

/** `u` and `v` change places. */
export const swap: Move = (mover, u, v) => {
  const { routes } = mover;
  const { next, previous } = routes;
  if (!routes.isStop(v)) return false;
  return mover.attempt(
    { upTo: previous[u], via: [v], from: next[u] },
    { upTo: previous[v], via: [u], from: next[v] },
  );
};

/** Swap (2, 1): `u` and the stop after it change places with `v`. */
export const swapTwoForOne: Move = (mover, u, v) => {
  const { routes } = mover;
  const { next, previous } = routes;
  const afterU = next[u];
  if (!routes.isStop(afterU) || !routes.isStop(v)) return false;
  return mover.attempt(
    { upTo: previous[u], via: [v], from: next[afterU] },
    { upTo: previous[v], via: [u, afterU], from: next[v] },
  );
};

/** Swap (2, 2): `u` and the stop after it change places with `v` and the stop after that. */
export const swapTwoForTwo: Move = (mover, u, v) => {
  const { routes } = mover;
  const { next, previous } = routes;
  const [afterU, afterV] = [next[u], next[v]];
  if (!routes.isStop(afterU) || !routes.isStop(v) || !routes.isStop(afterV)) return false;
  return mover.attempt(
    { upTo: previous[u], via: [v, afterV], from: next[afterU] },
    { upTo: previous[v], via: [u, afterU], from: next[afterV] },
  );
};
