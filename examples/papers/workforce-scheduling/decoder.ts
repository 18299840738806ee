import { serialScheduleDecoder } from 'allele';
import { narrow, type Opening } from './opening';
import { HOURS, type Schedule, type Span, type Task, type Visit, type Workforce } from './problem';
import { addJourneys, book, emptyRoute, type Route } from './route';
import { advance, charge, hoursIn } from './spans';

/** What counts in picking a worker, against an hour of the task's duration. */
export type Taste = readonly number[];

/** The weights of shared free time, added travel and cost. The paper looks at the first alone. */
export const PAPER_TASTE: Taste = [1, 0, 0];

function price(opening: Opening, taste: Taste): number {
  const { spans, start, duration, detour } = opening;
  const cost = taste[2] && charge(spans, start, advance(spans, start, duration));
  return taste[1] * detour + taste[2] * cost;
}

/** The opening of least price, and of those the earliest. */
function cheapest(openings: readonly Opening[], taste: Taste): Opening {
  return openings.reduce((a, b) =>
    (price(b, taste) - price(a, taste) || b.start - a.start) < 0 ? b : a,
  );
}

function appeal(openings: readonly Opening[], taste: Taste): number {
  let shared = 0;
  for (const { spans } of openings) shared += hoursIn(spans);
  const best = cheapest(openings, taste);
  return taste[0] * shared - best.duration - price(best, taste);
}

/** Makes the function that turns an order of the tasks into a feasible schedule. */
export function createDecoder({
  tasks,
  workers,
  together,
}: Workforce): (order: readonly number[], taste: Taste) => Schedule {
  const inOrder = serialScheduleDecoder({
    predecessors: tasks.map((task) => task.predecessors),
    together,
  });
  const dayOf = ({ from }: Span): number => Math.floor(from / HOURS);
  const days = [...new Set(workers.flatMap(({ shifts }) => shifts.map(dayOf)))].sort(
    (a, b) => a - b,
  );
  const byDay = (spans: readonly Span[]): Span[][] =>
    days.map((day) => spans.filter((span) => dayOf(span) === day));
  const shifts = workers.map((worker) => byDay(worker.shifts));
  const windows = tasks.map((task) => byDay(task.windows));
  const skilled = workers[0].competence.map((_, skill) =>
    [...workers.keys()].filter((w) => workers[w].competence[skill] > 0),
  );

  /** Adds a task's whole windows on a day, if it has any from `start` on. */
  function open(
    task: number,
    day: number,
    start: number,
    partner: Opening | undefined,
    into: Opening[],
  ): void {
    const spans = windows[task][day];
    if (!spans.length || spans[spans.length - 1].to <= start) return;
    const detour = partner?.detour ?? 0;
    into.push({
      day,
      spans,
      duration: 0,
      start: Math.max(start, spans[0].from),
      detour,
      seat: undefined,
      partner,
    });
  }

  /** Picks a worker for each need, adding them to `crew`, and gives the openings that they share. */
  function staff(
    task: Task,
    openings: Opening[],
    crew: number[],
    routes: Route[][],
    taste: Taste,
  ): Opening[] {
    for (const { skill, work } of task.needs) {
      let best: Opening[] = [];
      let most = -Infinity;
      for (const worker of skilled[skill]) {
        if (crew.includes(worker)) continue;
        const hours = work / workers[worker].competence[skill];
        const shared: Opening[] = [];
        for (const opening of openings)
          narrow(opening, task, worker, routes[worker][opening.day], hours, shared);
        const score = shared.length ? appeal(shared, taste) : -Infinity;
        if (score <= most) continue;
        most = score;
        best = shared;
      }
      const seat = best.at(0)?.seat;
      if (!seat) return best;
      crew.push(seat.worker);
      openings = best;
    }
    return openings;
  }

  function findOpening(
    group: readonly number[],
    earliest: number,
    routes: Route[][],
    taste: Taste,
  ): Opening | undefined {
    const crew: number[] = [];
    let openings: Opening[] = [];
    for (const task of group) {
      const whole: Opening[] = [];
      if (task === group[0]) days.forEach((_, day) => open(task, day, earliest, undefined, whole));
      for (const partner of openings) open(task, partner.day, partner.start, partner, whole);
      openings = staff(tasks[task], whole, crew, routes, taste);
      if (!openings.length) return undefined;
    }
    return cheapest(openings, taste);
  }

  return (order, taste) => {
    const routes = workers.map((worker, w) => shifts[w].map((day) => emptyRoute(worker, day)));
    const visits = new Array<Visit | undefined>(tasks.length).fill(undefined);
    const costs = new Float64Array(tasks.length);
    inOrder(order, (group, earliest) => {
      let opening = findOpening(group, earliest, routes, taste);
      if (!opening) return undefined;
      const { start } = opening;
      const finishes: number[] = [];
      for (let i = group.length - 1; opening; opening = opening.partner, i--) {
        const finish = advance(opening.spans, start, opening.duration);
        const crew: number[] = [];
        for (let { seat } = opening; seat; seat = seat.earlier) {
          book(seat.route, seat.gap, tasks[group[i]], start, finish);
          crew.push(seat.worker);
        }
        visits[group[i]] = { task: group[i], start, finish, workers: crew.reverse() };
        costs[group[i]] = charge(opening.spans, start, finish);
        finishes.push(finish);
      }
      return finishes.reverse();
    });
    // Summing by task, not by turn, gives one schedule one fitness whatever order led to it.
    const schedule = { priority: 0, cost: 0, travel: 0, visits: visits.filter((visit) => !!visit) };
    for (const { task } of schedule.visits) {
      schedule.priority += tasks[task].priority;
      schedule.cost += costs[task];
    }
    for (const week of routes) for (const route of week) addJourneys(route, schedule);
    return schedule;
  };
}
