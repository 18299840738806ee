import type { Place, Span, Task, Worker } from './problem';
import { advance, charge, retreat } from './spans';

/** The free time between two stops of a route. */
export interface Gap {
  readonly from: number;
  readonly to: number;
  readonly last: Place;
  readonly next: Place;
}

/** One worker's day, as its gaps in order. The first and the last touch home. */
export interface Route {
  readonly worker: Worker;
  readonly shifts: readonly Span[];
  readonly gaps: Gap[];
}

export function travelTime({ speed }: Worker, a: Place, b: Place): number {
  const x = a[0] - b[0];
  const y = a[1] - b[1];
  return Math.sqrt(x * x + y * y) / speed;
}

export function emptyRoute(worker: Worker, shifts: readonly Span[]): Route {
  if (!shifts.length) return { worker, shifts, gaps: [] };
  const { home } = worker;
  const { to } = shifts[shifts.length - 1];
  return { worker, shifts, gaps: [{ from: shifts[0].from, to, last: home, next: home }] };
}

/** Puts a task into a gap, which leaves a gap on either side of it. */
export function book({ gaps }: Route, gap: Gap, task: Task, start: number, finish: number): void {
  let at = gaps.length;
  for (; gaps[at - 1] !== gap; at--) gaps[at] = gaps[at - 1];
  gaps[at - 1] = { from: gap.from, to: start, last: gap.last, next: task.origin };
  gaps[at] = { from: finish, to: gap.to, last: task.destination, next: gap.next };
}

/** Adds a route's journeys. A worker sets out just in time for a task, and goes home at once. */
export function addJourneys(
  { worker, shifts, gaps }: Route,
  totals: { cost: number; travel: number },
): void {
  for (let i = 0; i < gaps.length; i++) {
    const { from, to, last, next } = gaps[i];
    const hours = travelTime(worker, last, next);
    totals.travel += hours;
    totals.cost +=
      i === gaps.length - 1
        ? charge(shifts, from, advance(shifts, from, hours))
        : charge(shifts, retreat(shifts, to, hours), to);
  }
}
