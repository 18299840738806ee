import type { Network } from './network';

/** Non-dominated designs of a subtree: the squared pressure that each needs, rising, and its cost. */
interface Frontier {
  readonly needs: number[];
  readonly costs: number[];
}

function extend({ needs, costs }: Frontier, need: number, cost: number): void {
  const last = needs.length - 1;
  if (last >= 0 && cost >= costs[last]) return;
  const slot = need === needs[last] ? last : last + 1;
  needs[slot] = need;
  costs[slot] = cost;
}

/** At each need, joins the cheapest designs of `a` and of `b` that make do with it. */
function merge(a: Frontier, b: Frontier, join: (x: number, y: number) => number): Frontier {
  const merged = { needs: [], costs: [] };
  let [x, y] = [Infinity, Infinity];
  for (let i = 0, j = 0; i < a.needs.length || j < b.needs.length;) {
    const fromA = j === b.needs.length || (i < a.needs.length && a.needs[i] <= b.needs[j]);
    const need = fromA ? a.needs[i] : b.needs[j];
    if (fromA) x = a.costs[i++];
    else y = b.costs[j++];
    if (join(x, y) < Infinity) extend(merged, need, join(x, y));
  }
  return merged;
}

const add = (x: number, y: number): number => x + y;

/**
 * The least cost, by a programme from the leaves up, or Infinity if there is no design. With `steps`,
 * needs are rounded down to that many values, which is quicker and gives a lower bound.
 */
export function leastCost(network: Network, steps?: number): number {
  const { pipes, catalogue, sourcePressure, friction } = network;
  const supply = sourcePressure ** 2;
  const units = (square: number): number =>
    steps ? Math.floor((steps * square) / supply) : square;
  const only = (need: number): Frontier => ({ needs: [units(need)], costs: [0] });
  // For each pipe and level, the frontier of what lies beyond it, with no pipe wider than that.
  const beyond: (Frontier[] | undefined)[] = pipes.map(({ pressure }) =>
    catalogue.map(() => only(pressure ** 2)),
  );
  let total = 0;
  for (let i = pipes.length - 1; i >= 0; i--) {
    const { parent, length, flow } = pipes[i];
    let upTo: Frontier = { needs: [], costs: [] };
    beyond[i]?.forEach(({ needs, costs }, level) => {
      const { diameter, price } = catalogue[level];
      const loss = units((friction * length * flow ** 2) / diameter ** 5);
      const fed = { needs: [], costs: [] };
      for (let k = 0; k < needs.length && needs[k] + loss <= (steps ?? supply); k++) {
        extend(fed, needs[k] + loss, costs[k] + price * length);
      }
      upTo = merge(upTo, fed, Math.min);
      const siblings = beyond[parent];
      if (siblings) siblings[level] = merge(siblings[level], upTo, add);
    });
    beyond[i] = undefined;
    if (parent < 0) total += upTo.costs.at(-1) ?? Infinity;
  }
  return total;
}
