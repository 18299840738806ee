/* Relocate: one stop moves. */
import { NO_STOPS, type Move } from '../mover';

/** `u` leaves its route, and follows `v` in another. */
export const relocate: Move = (mover, u, v) => {
  const { next, previous } = mover.routes;
  return mover.attempt(
    { upTo: previous[u], via: NO_STOPS, from: next[u] },
    { upTo: v, via: [u], from: next[v] },
  );
};

/** `u` follows `v` in the same route. The stops between them are listed only if the move may pay. */
export const relocateInRoute: Move = (mover, u, v) => {
  const { routes, splicer } = mover;
  const { next, previous, edges, routeOf } = routes;
  const [beforeU, afterU, afterV] = [previous[u], next[u], next[v]];
  const added =
    routes.distance(beforeU, afterU) + routes.distance(v, u) + routes.distance(u, afterV);
  if (!mover.mayPay(routeOf[u], added - edges[beforeU] - edges[u] - edges[v])) return false;
  return mover.attempt(
    splicer.positions[u] < splicer.positions[v]
      ? { upTo: beforeU, via: [...splicer.between(afterU, afterV), u], from: afterV }
      : { upTo: v, via: [u, ...splicer.between(afterV, u)], from: afterU },
  );
};
