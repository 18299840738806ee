/* Simulated annealing by ruin and recreate, through plans that break rules at a price. */
import { adaptPenalty } from '../../constraint/adapt-penalty';
import type { Random } from '../../core/random';
import { drawAllowedLoss } from '../../local-search/search/metropolis';
import type { RoutePlan } from '../problem';
import { Routes, type Prices } from '../search/routes';
import { Workshop } from '../search/workshop';

export interface Stint {
  readonly steps: number;
  readonly temperature: number;
  readonly random: Random;
  readonly expired: () => boolean;
}

/** Steps between two changes of the prices. */
const PERIOD = 50;
/** The share of steps that should keep the rules on load, and likewise those on time. */
const FEASIBLE = 0.3;

/** The best plan of a stint, as a copy of its links. */
class BestPlan {
  excess = Infinity;
  cost = Infinity;
  private readonly next: Int32Array;
  private readonly kindOf: Int32Array;

  constructor(private readonly routes: Routes) {
    this.next = routes.next.slice();
    this.kindOf = routes.kindOf.slice();
  }

  consider(): void {
    const { routes } = this;
    const excess = routes.excessLoad() + routes.excessTime();
    if (excess > this.excess || (excess === this.excess && routes.cost >= this.cost)) return;
    this.excess = excess;
    this.cost = routes.cost;
    this.next.set(routes.next);
    this.kindOf.set(routes.kindOf);
  }

  plan(): RoutePlan {
    const { size, locations } = this.routes.model;
    const plan = [];
    for (let route = 0; route < this.kindOf.length; route++) {
      if (this.kindOf[route] < 0) continue;
      const stops = [];
      for (let node = this.next[this.routes.head(route)]; node < size; node = this.next[node])
        stops.push(locations[node]);
      plan.push({ vehicle: this.kindOf[route], stops });
    }
    return plan;
  }
}

/**
 * Raises a price while its rule is too seldom kept, and lowers it otherwise. Below the lenient price, the walk
 * would spread small breaches over all routes, and their repair would undo its work.
 */
function adapt({ routes, lenient, strict }: Workshop, rule: keyof Prices, kept: number): void {
  const [raise, lower] = [Math.exp(0.1 * FEASIBLE), Math.exp(0.1 * (1 - FEASIBLE))];
  const control = { target: FEASIBLE, raise, lower, min: lenient[rule], max: strict[rule] };
  routes.prices[rule] = adaptPenalty(routes.prices[rule], kept / PERIOD, control);
}

/** Walks on from the plan that is loaded, and returns the best one on the way. */
export function anneal(
  workshop: Workshop,
  { steps, temperature, random, expired }: Stint,
): RoutePlan {
  const { routes, rebuilder } = workshop;
  const record = new BestPlan(routes);
  record.consider();
  for (let done = 0; done < steps; done += PERIOD) {
    let [light, punctual] = [0, 0];
    for (let step = 0; step < PERIOD; step++) {
      if (step % 5 === 0 && expired()) return record.plan();
      const limit = routes.cost + routes.penalty() + drawAllowedLoss(temperature, random);
      if (rebuilder.step(random, limit)) record.consider();
      if (!routes.excessLoad()) light++;
      if (!routes.excessTime()) punctual++;
    }
    adapt(workshop, 'load', light);
    adapt(workshop, 'time', punctual);
  }
  return record.plan();
}
