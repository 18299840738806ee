import { tabulate } from '../../util/arrays';
import { show } from '../../core/check';

/** Keeps `to` at least `lag` after `from`. */
export interface Arc {
  readonly from: number;
  readonly to: number;
  readonly lag: number;
}

export interface LagGraph {
  readonly leaving: readonly Arc[][];
  readonly entering: readonly Arc[][];
}

/** A schedule, and a spanning tree of arcs without slack whose root is node 0. */
export interface TightTree {
  readonly times: number[];
  /** -1 for the root. */
  readonly parents: Int32Array;
  /** 1 where the arc leads from the parent to the node, and so keeps the node from being earlier. */
  readonly pushed: Uint8Array;
}

export function lagGraph(count: number, arcs: readonly Arc[]): LagGraph {
  const leaving = tabulate(count, (): Arc[] => []);
  const entering = tabulate(count, (): Arc[] => []);
  for (const arc of arcs) {
    leaving[arc.from].push(arc);
    entering[arc.to].push(arc);
  }
  return { leaving, entering };
}

/** The same constraints on negated times, in which the earliest schedule is the latest. */
export function mirrored(arcs: readonly Arc[]): Arc[] {
  return arcs.map(({ from, to, lag }) => ({ from: to, to: from, lag }));
}

/** A cycle among the parents of a longest-path search always has a positive length. */
function refuseCycle(caller: string, parents: Int32Array): void {
  const reachedFrom = new Int32Array(parents.length).fill(-1);
  for (let first = 0; first < parents.length; first++) {
    let node = first;
    for (; node >= 0 && reachedFrom[node] < 0; node = parents[node]) reachedFrom[node] = first;
    if (node < 0 || reachedFrom[node] !== first) continue;
    const cycle = [node];
    for (let next = parents[node]; next !== node; next = parents[next]) cycle.push(next);
    throw new RangeError(
      `${caller}: no schedule meets the lags, which add up to more than 0 round the activities ${show(cycle.reverse())}`,
    );
  }
}

/** Longest paths from node 0, which must reach every node (Bellman and Ford, with a queue). */
export function earliestTree(caller: string, { leaving }: LagGraph): TightTree {
  const count = leaving.length;
  const times = tabulate(count, (node) => (node ? -Infinity : 0));
  const parents = new Int32Array(count).fill(-1);
  const queued = new Uint8Array(count);
  let changes = 0;
  for (let queue = [0]; queue.length;) {
    const next: number[] = [];
    for (const from of queue) {
      queued[from] = 0;
      for (const { to, lag } of leaving[from]) {
        if (times[from] + lag <= times[to]) continue;
        times[to] = times[from] + lag;
        parents[to] = from;
        if (++changes % count === 0) refuseCycle(caller, parents);
        if (!queued[to]) next.push(to);
        queued[to] = 1;
      }
    }
    queue = next;
  }
  return { times, parents, pushed: new Uint8Array(count).fill(1) };
}
