import {
  decodeWaypoints,
  mutationNeighbourhood,
  run,
  simulatedAnnealing,
  withRestarts,
} from 'allele';
import type { DecodedWaypoints } from 'allele';
import type { Budget } from './budget';
import type { Action, Task } from './ground';
import { milestones, type Milestones } from './milestones';
import { Planner, type Leg } from './planner';
import { chargeOf, type BestPlans } from './plans';

const EVALUATIONS = 150_000;
/** Above any makespan, for each waypoint not reached. */
const PENALTY = 1e30;
const MAX_CAPS = 5;
/** The worth of a mean charge in mean durations: first a tie-break, then a rival. */
const THRIFTS = [0.01, 1];

/** After the milestones, the goal is tried an atom at a time, which is quicker, and then whole. */
export function decodeMilestones({ task, join }: Planner, list: Milestones): DecodedWaypoints<Leg> {
  const through = (atoms: Milestones): DecodedWaypoints<Leg> =>
    decodeWaypoints(task.initial, [...atoms.map((atom) => [atom]), task.goal], join);
  const stepwise = through([...list, ...task.goal]);
  return stepwise.violation ? through(list) : stepwise;
}

const meanOf = <T>(items: readonly T[], value: (item: T) => number): number =>
  items.reduce((sum, item) => sum + value(item), 0) / items.length;

/** Simulated annealing with restarts, on the makespan plus a weighted sum of the charges. */
function anneal(planner: Planner, best: BestPlans, thrift: number, budget: Budget): number {
  const { task } = planner;
  const { relevant, actions } = planner.relaxation(task.goal);
  const pool = [...task.atoms.keys()].filter((one) => relevant[one] && task.achievers[one].length);
  const representation = milestones(task, pool);
  const unit = meanOf(actions, ({ duration }) => duration);
  const usualCharge = chargeOf('cost', [{ actions, end: [] }]) / actions.length;
  const price = usualCharge && (thrift * unit) / usualCharge;
  const annealing = simulatedAnnealing({
    representation,
    neighbourhood: mutationNeighbourhood<Milestones>({ mutation: representation.mutation }),
    temperature: 0.2 * unit,
    length: Math.min(100 * task.goal.length, Math.ceil((budget.evaluations ?? Infinity) / 30)),
    iterations: 30,
  });
  const { evaluations, seconds, ...driver } = budget;
  return run(withRestarts(annealing), {
    ...driver,
    minimize(list) {
      const { legs, violation } = decodeMilestones(planner, list);
      if (violation) return PENALTY * violation;
      const { timeline } = best.offer(legs);
      // Most changes leave the makespan as it is, so the mean time of the goal's atoms gives a slope.
      const time = timeline.makespan + meanOf(task.goal, (atom) => timeline.settled(atom));
      return time + 0.02 * unit * list.length + (price && price * chargeOf('cost', legs));
    },
    stop: { evaluations, seconds },
  }).evaluations;
}

/** Limits on a single charge, from the greatest down, spread over those that occur. */
function capsOf({ achievers }: Task): number[] {
  const occurring = new Set(achievers.flat().flatMap(({ charges }) => charges)).add(0);
  const levels = [...occurring].sort((a, b) => b - a);
  const count = Math.min(MAX_CAPS, levels.length);
  const stride = (levels.length - 1) / (count - 1 || 1);
  return Array.from({ length: count }, (_, i) => levels[Math.round(i * stride)]);
}

/** A planner that may not use dearer actions, or none if it then finds no plan. */
function capped({ task, nodes, expired }: Planner, cap: number): Planner[] {
  const isAllowed = ({ charges }: Action): boolean => charges.every((charge) => charge <= cap);
  const achievers = task.achievers.map((actions) => actions.filter(isAllowed));
  const planner = new Planner({ ...task, achievers }, nodes);
  planner.expired = expired;
  return decodeMilestones(planner, []).violation ? [] : [planner];
}

/**
 * The default search. For a front it is repeated with ever cheaper actions, since the planner itself
 * seeks only speed. Returns the evaluations made.
 */
export function evolveMilestones(planner: Planner, best: BestPlans, budget: Budget): number {
  const total = budget.evaluations ?? (budget.seconds < Infinity ? undefined : EVALUATIONS);
  if (best.objective === 'makespan')
    return anneal(planner, best, 0, { ...budget, evaluations: total });
  const deadline = performance.now() + 1000 * budget.seconds;
  const cheaper = capsOf(planner.task)
    .slice(1)
    .flatMap((cap) => capped(planner, cap));
  const passes = [planner, ...cheaper].flatMap((one) => THRIFTS.map((thrift) => ({ one, thrift })));
  let made = 0;
  for (const [i, { one, thrift }] of passes.entries()) {
    const left = passes.length - i;
    if (made === total) break;
    made += anneal(one, best, thrift, {
      seed: `${budget.seed} ${i}`,
      evaluations: total && Math.ceil((total - made) / left),
      seconds: Math.max(0, deadline - performance.now()) / 1000 / left,
      onGeneration: ({ generation, evaluations }) =>
        budget.onGeneration({ generation, evaluations: made + evaluations }),
    });
  }
  return made;
}
