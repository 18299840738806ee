import type { Move } from '../mover';

/**
 * 2-opt: the stops after the earlier of `u` and `v`, up to the later, are reversed. They are listed only if the move may pay.
 *
 * Source: Croes 1958.
 */
export const twoOpt: Move = (mover, u, v) => {
  const { routes, splicer } = mover;
  const { next, edges, routeOf } = routes;
  const { positions, lengthsTo, lengthsBack } = splicer;
  const [upTo, last] = positions[u] < positions[v] ? [u, v] : [v, u];
  const [first, from] = [next[upTo], next[last]];
  // With a matrix, the same stops may be longer the other way round.
  const turned = lengthsBack[last] - lengthsBack[first] - lengthsTo[last] + lengthsTo[first];
  const added = routes.distance(upTo, last) + routes.distance(first, from);
  return (
    mover.mayPay(routeOf[u], added - edges[upTo] - edges[last] + turned) &&
    mover.attempt({ upTo, via: splicer.between(first, from).reverse(), from })
  );
};
