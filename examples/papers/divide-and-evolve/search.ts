import type { Action, State } from './ground';
import { Heap } from './heap';
import type { Relaxation } from './relaxation';
import { Timeline } from './timeline';

export interface Strategy {
  /** How much the heuristic counts against the cost so far. */
  readonly weight: number;
  /** A plan costs the sum of its durations, plus this many times its compressed makespan. */
  readonly haste: number;
  /** Whether to try only actions that add an atom which the relaxed plan wants. */
  readonly helpfulOnly: boolean;
  /** The most states to estimate. */
  readonly nodes: number;
}

export interface Limits {
  /** The most states that one search may reach. */
  readonly nodes: number;
  readonly expired: () => boolean;
}

interface Node {
  readonly state: State;
  readonly work: number;
  readonly cost: number;
  readonly wanted: readonly number[];
  readonly timeline?: Timeline;
  readonly last?: { readonly action: Action; readonly parent: Node };
}

export const keyOf = (atoms: readonly number[]): string => String.fromCharCode(...atoms);

/** Deletes come first, so an atom that is both deleted and added stays true. */
export function successor(state: State, { adds, deletes }: Action): State {
  const next: number[] = [];
  for (const atom of state) if (!deletes.includes(atom) && !adds.includes(atom)) next.push(atom);
  for (const atom of adds) {
    let at = next.length;
    for (; at && next[at - 1] > atom; at--) next[at] = next[at - 1];
    next[at] = atom;
  }
  return next;
}

function pathTo(node: Node): Action[] {
  const actions: Action[] = [];
  for (let { last } = node; last; last = last.parent.last) actions.push(last.action);
  return actions.reverse();
}

/** Best-first forward search for a sequential plan. It knows nothing of charges. */
export function search(
  relaxation: Relaxation,
  from: State,
  goal: readonly number[],
  { weight, haste, helpfulOnly, nodes }: Strategy,
  expired: () => boolean,
): Action[] | undefined {
  const open = new Heap<Node>();
  const cheapest = new Map<string, number>();
  let estimated = 0;
  const reach = (state: State, work: number, timeline?: Timeline, last?: Node['last']): void => {
    const cost = work + haste * (timeline?.makespan ?? 0);
    const key = keyOf(state);
    if (cost >= (cheapest.get(key) ?? Infinity)) return;
    cheapest.set(key, cost);
    estimated++;
    const rest = relaxation.estimate(state, goal);
    if (!rest) return;
    open.push(cost + weight * rest.work, {
      state,
      work,
      cost,
      wanted: rest.wanted,
      timeline,
      last,
    });
  };
  reach(from, 0, haste ? Timeline.empty(relaxation.relevant.length) : undefined);
  while (open.size) {
    const parent = open.pop();
    const { state, wanted } = parent;
    if (!wanted.length) return pathTo(parent);
    if (parent.cost !== cheapest.get(keyOf(state))) continue;
    for (const action of relaxation.applicable(state)) {
      if (helpfulOnly && !action.adds.some((atom) => wanted.includes(atom))) continue;
      if (estimated >= nodes || expired()) return undefined;
      const timeline = parent.timeline?.copy();
      timeline?.place(action);
      reach(successor(state, action), parent.work + action.duration, timeline, { action, parent });
    }
  }
  return undefined;
}
