/* Fronts by enumeration, for small instances. */
import { sequence, type Batching } from './dispatch';
import { objectivesOf, type Objectives, type Shop } from './problem';

function keepEfficient(front: Objectives[], point: Objectives): Objectives[] {
  const covers = (a: Objectives, b: Objectives): boolean =>
    a[0] <= b[0] + 1e-9 && a[1] <= b[1] + 1e-9;
  if (front.some((other) => covers(other, point))) return front;
  return [...front.filter((other) => !covers(point, other)), point].sort((a, b) => a[0] - b[0]);
}

export const efficient = (points: readonly Objectives[]): Objectives[] =>
  points.reduce(keepEfficient, []);

/** Whether two sets have the same efficient points, but for rounding. */
export function isSameFront(first: readonly Objectives[], second: readonly Objectives[]): boolean {
  const [a, b] = [efficient(first), efficient(second)];
  return (
    a.length === b.length && a.every(([x, y], i) => Math.hypot(x - b[i][0], y - b[i][1]) < 1e-8)
  );
}

/** The front of phase 2: every assignment of the batches, up to a renaming of the machines. */
export function exactAssignmentFront(shop: Shop, batching: Batching): Objectives[] {
  let front: Objectives[] = [];
  function extend(assignment: readonly number[], used: number): void {
    if (assignment.length === batching.batches.length) {
      front = keepEfficient(front, objectivesOf(shop, sequence(shop, batching, assignment)));
      return;
    }
    for (let machine = 0; machine < Math.min(used + 1, shop.machines); machine++) {
      extend([...assignment, machine], Math.max(used, machine + 1));
    }
  }
  extend([], 0);
  return front;
}

/** The front of the whole problem: every batch that the first free machine could run next. */
export function exactFront({ jobs, machines, capacity }: Shop): Objectives[] {
  const batches = Array.from({ length: 2 ** jobs.length }, (_, set) => ({
    set,
    members: jobs.filter((_, job) => set & (1 << job)),
  })).filter(
    ({ members }) =>
      members.length <= capacity && new Set(members.map(({ family }) => family)).size === 1,
  );
  let front: Objectives[] = [];
  function extend(left: number, free: readonly number[], tardiness: number): void {
    const point = [tardiness, free[machines - 1]] as const;
    if (!left) front = keepEfficient(front, point);
    if (front.some((other) => other[0] <= point[0] && other[1] <= point[1])) return;
    for (const { set, members } of batches) {
      if (set & ~left) continue;
      const end = Math.max(free[0], ...members.map(({ ready }) => ready)) + members[0].time;
      const added = members.reduce(
        (sum, { weight, due }) => sum + weight * Math.max(0, end - due),
        0,
      );
      extend(
        left ^ set,
        [...free.slice(1), end].sort((a, b) => a - b),
        tardiness + added,
      );
    }
  }
  extend(2 ** jobs.length - 1, new Array<number>(machines).fill(0), 0);
  return front;
}
