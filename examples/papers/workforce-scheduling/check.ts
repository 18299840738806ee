import { ensure } from '../../runner';
import {
  HOURS,
  type Schedule,
  type Span,
  type Visit,
  type Worker,
  type Workforce,
  type WorkforceAnswer,
} from './problem';

const TOLERANCE = 1e-6;
const near = (a: number, b: number): boolean =>
  Math.abs(a - b) <= TOLERANCE * Math.max(1, Math.abs(b));

/** The hours between two moments that lie in every calendar, and their cost. */
function measure(
  calendars: readonly (readonly Span[])[],
  from: number,
  to: number,
): { hours: number; cost: number } {
  const lists = calendars.map((spans) => spans.filter((span) => span.to > from && span.from < to));
  const marks = lists.flat().flatMap((span) => [span.from, span.to]);
  const cuts = [
    from,
    ...marks.filter((mark) => from < mark && mark < to).sort((a, b) => a - b),
    to,
  ];
  const sum = { hours: 0, cost: 0 };
  cuts.slice(1).forEach((end, i) => {
    const covers = lists.flatMap((spans) =>
      spans.filter((span) => span.from <= cuts[i] && end <= span.to),
    );
    if (end <= cuts[i] || covers.length < lists.length) return;
    sum.hours += end - cuts[i];
    for (const { rate } of covers) sum.cost += rate * (end - cuts[i]);
  });
  return sum;
}

/** Returns the cost of the work itself. */
function checkVisit(
  { tasks, workers }: Workforce,
  { task, start, finish, workers: crew }: Visit,
): number {
  const { name, needs, windows } = tasks[task];
  ensure(
    crew.length === needs.length && new Set(crew).size === crew.length,
    `${name} lacks a worker for each need`,
  );
  const duration = Math.max(
    ...needs.map(({ skill, work }, i) => work / workers[crew[i]].competence[skill]),
  );
  ensure(duration < Infinity, `a worker on ${name} lacks the skill`);
  ensure(finish <= HOURS * (Math.floor(start / HOURS) + 1), `${name} spans days`);
  const calendars = [windows, ...crew.map((worker) => workers[worker].shifts)];
  ensure(
    calendars.every((spans) => spans.some(({ from, to }) => from <= start && start < to)),
    `${name} starts outside a window or shift`,
  );
  const { hours, cost } = measure(calendars, start, finish);
  ensure(near(hours, duration), `${name} gets ${hours} hours of work, not ${duration}`);
  return cost;
}

/** The cost of the first `hours` of the stretches, taken in the order given. */
function costOfFirst(stretches: readonly Span[], hours: number): number {
  let cost = 0;
  for (const { from, to, rate } of stretches) {
    cost += rate * Math.min(hours, to - from);
    hours = Math.max(0, hours - (to - from));
  }
  return cost;
}

/** Checks one worker's day, and returns the cost and hours of its journeys. */
function checkDay(
  { tasks }: Workforce,
  worker: Worker,
  day: number,
  visits: readonly Visit[],
): [number, number] {
  const stops = visits.toSorted((a, b) => a.start - b.start);
  let [cost, travel, here, time] = [0, 0, worker.home, HOURS * day];
  for (const stop of [...stops, undefined]) {
    const [there, due] = stop
      ? [tasks[stop.task].origin, stop.start]
      : [worker.home, HOURS * (day + 1)];
    const hours = Math.hypot(here[0] - there[0], here[1] - there[1]) / worker.speed;
    const free = worker.shifts
      .filter(({ from, to }) => to > time && from < due)
      .map(({ from, to, rate }) => ({ from: Math.max(from, time), to: Math.min(to, due), rate }));
    const available = free.reduce((sum, { from, to }) => sum + to - from, 0);
    ensure(time <= due + TOLERANCE, `${worker.name} has two tasks at ${due}`);
    ensure(hours <= available + TOLERANCE, `${worker.name} has no time to travel before ${due}`);
    cost += costOfFirst(stop ? free.reverse() : free, hours);
    travel += hours;
    if (stop) [here, time] = [tasks[stop.task].destination, stop.finish];
  }
  return [cost, travel];
}

function checkLinks({ tasks, together }: Workforce, visits: readonly Visit[]): void {
  const done = new Map(visits.map((visit) => [visit.task, visit]));
  ensure(done.size === visits.length, 'a task is scheduled twice');
  for (const { task, start } of visits) {
    for (const earlier of tasks[task].predecessors) {
      ensure(
        (done.get(earlier)?.finish ?? Infinity) <= start,
        `${tasks[task].name} does not follow ${tasks[earlier].name}`,
      );
    }
  }
  for (const group of together) {
    ensure(
      new Set(group.map((task) => done.get(task)?.start)).size === 1,
      `${tasks[group[0]].name} does not start with its partners`,
    );
  }
}

/** Throws unless the schedule is feasible and has the objectives that it claims. */
export function checkSchedule(problem: Workforce, schedule: Schedule): void {
  const { visits } = schedule;
  checkLinks(problem, visits);
  let [priority, cost, travel] = [0, 0, 0];
  const diaries = problem.workers.map(() => new Map<number, Visit[]>());
  for (const visit of visits) {
    priority += problem.tasks[visit.task].priority;
    cost += checkVisit(problem, visit);
    const day = Math.floor(visit.start / HOURS);
    for (const w of visit.workers) diaries[w].set(day, [...(diaries[w].get(day) ?? []), visit]);
  }
  diaries.forEach((diary, w) => {
    for (const [day, stops] of diary) {
      const [charged, hours] = checkDay(problem, problem.workers[w], day, stops);
      cost += charged;
      travel += hours;
    }
  });
  ensure(
    near(schedule.priority, priority),
    `the priority is ${priority}, not ${schedule.priority}`,
  );
  ensure(near(schedule.cost, cost), `the cost is ${cost}, not ${schedule.cost}`);
  ensure(near(schedule.travel, travel), `the travel time is ${travel}, not ${schedule.travel}`);
}

export function checkFront(
  problem: Workforce,
  { solution }: WorkforceAnswer,
  weights: { costWeight: number; travelWeight: number },
): number {
  for (const a of solution) {
    checkSchedule(problem, a);
    const covers = (b: Schedule): boolean =>
      b !== a && b.priority >= a.priority && b.cost <= a.cost && b.travel <= a.travel;
    ensure(!solution.some(covers), 'a schedule is dominated or repeated');
  }
  return Math.max(
    ...solution.map(
      (each) => each.priority - weights.costWeight * each.cost - weights.travelWeight * each.travel,
    ),
  );
}
