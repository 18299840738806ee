import { pareto, paretoArchive, type Population } from 'allele';
import type { Action, Task } from './ground';
import type { Leg } from './planner';
import { Timeline } from './timeline';
import type { Step } from './validate';

export type Objective = 'makespan' | 'cost' | 'risk';
/** The makespan, then the cost or risk, which is 0 when only the makespan counts. */
export type Point = readonly [number, number];

export function compress(task: Task, legs: readonly Leg[]): Timeline {
  const timeline = Timeline.empty(task.atoms.length);
  for (const { actions } of legs) for (const action of actions) timeline.place(action);
  return timeline;
}

export function chargeOf(objective: Objective, legs: readonly Leg[]): number {
  if (objective === 'makespan') return 0;
  let total = 0;
  for (const { actions } of legs) {
    for (const { charges } of actions) {
      for (const one of charges) total = objective === 'cost' ? total + one : Math.max(total, one);
    }
  }
  return total;
}

export function stepsOf(task: Task, actions: readonly Action[]): Step[] {
  const timeline = Timeline.empty(task.atoms.length);
  return actions
    .map((action) => ({
      start: timeline.place(action),
      duration: action.duration,
      action: action.name,
      arguments: action.arguments,
    }))
    .sort((a, b) => a.start - b.start);
}

/** The best plans met. They are kept apart from the search, whose fitness is not the true objective. */
export class BestPlans {
  members: Population<readonly Leg[], Point> = [];
  readonly #archive = paretoArchive();
  readonly #context = { goal: pareto(['minimize', 'minimize']) };

  constructor(
    readonly task: Task,
    readonly objective: Objective,
  ) {}

  offer(legs: readonly Leg[]): { timeline: Timeline; charge: number } {
    const timeline = compress(this.task, legs);
    const charge = chargeOf(this.objective, legs);
    const plan = { genome: legs, fitness: [timeline.makespan, charge] as const };
    this.members = this.#archive(this.members, [plan], this.#context);
    return { timeline, charge };
  }
}
