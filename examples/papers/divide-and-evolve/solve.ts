import type { SolveContext } from '../../runner';
import { decodeMilestones, evolveMilestones } from './assembly';
import type { Budget } from './budget';
import { ground } from './ground';
import { evolveStations } from './paper';
import { Planner } from './planner';
import { BestPlans, stepsOf, type Objective } from './plans';
import type { Problem } from './problem';
import { Router } from './router';
import type { Step } from './validate';

/** How long past `--seconds` the planner may look for a first plan, without which there is no answer. */
const GRACE_SECONDS = 3;

export interface PlanOptions {
  readonly objective: Objective | undefined;
  readonly evaluations: number | undefined;
  readonly nodes: number;
}

export interface FrontPlan {
  /** The makespan, then the cost or risk. */
  readonly objectives: readonly [number, number];
  readonly plan: readonly Step[];
}

export type PlanAnswer = { readonly value: number; readonly evaluations: number } & (
  | { readonly objective: 'makespan'; readonly solution: readonly Step[] }
  | { readonly objective: 'cost' | 'risk'; readonly solution: readonly FrontPlan[] }
);

function objectiveOf({ domain }: Problem, given: Objective | undefined): Objective {
  const hasCharges = domain.schemas.some(({ charges }) => charges.length);
  if (given && given !== 'makespan' && !hasCharges) {
    throw new Error(`--objective ${given} needs actions that increase total-cost`);
  }
  return given ?? (hasCharges ? 'cost' : 'makespan');
}

export function solve(problem: Problem, context: SolveContext<PlanOptions>): PlanAnswer {
  const { options, paper, seed, secondsLeft } = context;
  const objective = objectiveOf(problem, options.objective);
  const task = ground(problem);
  const planner = new Planner(task, options.nodes);
  const best = new BestPlans(task, objective);
  const lastChance = performance.now() + 1000 * (secondsLeft() + GRACE_SECONDS);
  planner.expired = () => performance.now() > lastChance;
  const router = new Router(planner, seed);
  const sketch = router.sketch();
  const first = sketch ? { legs: [sketch], violation: 0 } : decodeMilestones(planner, []);
  planner.expired = () => !secondsLeft();
  // The paper's configuration gets this plan only if it finds none of its own.
  if (!paper && !first.violation) best.offer(first.legs);
  const isMet = task.goal.every((atom) => task.initial.includes(atom));
  const evolve = (budget: Budget): number =>
    paper ? evolveStations(router, best, budget) : evolveMilestones(planner, best, budget);
  const evaluations =
    isMet || !secondsLeft()
      ? 0
      : evolve({
          seed,
          evaluations: options.evaluations,
          seconds: secondsLeft(),
          onGeneration: ({ generation, evaluations }) => {
            const fitness = best.members[0]?.fitness[0] ?? Infinity;
            context.onGeneration({ generation, evaluations, best: { fitness } });
          },
        });
  if (!best.members.length && !first.violation) best.offer(first.legs);
  if (!best.members.length) {
    throw new Error('no plan was found: there may be none, or it takes more --nodes or --seconds');
  }
  const front = best.members.map(({ genome, fitness }) => {
    const actions = genome.flatMap((leg) => leg.actions);
    return { objectives: fitness, plan: stepsOf(task, actions) };
  });
  return objective === 'makespan'
    ? { value: front[0].objectives[0], objective, solution: front[0].plan, evaluations }
    : { value: front.length, objective, solution: front, evaluations };
}
