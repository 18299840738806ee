/* Simulated annealing by ruin and recreate, through plans that break rules at a price. */
import { adaptPenalty } from '../../constraint/adapt-penalty';
import { PAUSE, type Pausing } from '../../core/pause';
import type { Random } from '../../core/random';
import type { Meter } from '../../engine/meter';
import { drawAllowedLoss } from '../../local-search/search/metropolis';
import type { RoutePlan } from '../problem';
import { Routes, type Prices } from '../search/routes';
import { Workspace } from '../search/workspace';

/** Some steps at one temperature. */
export interface Epoch {
  readonly steps: number;
  readonly temperature: number;
  readonly random: Random;
  readonly expired: () => boolean;
  /** Counts the steps. It must have room for them. */
  readonly meter: Meter;
}

/** Steps between two changes of the prices: enough to tell the share that keeps a rule. */
const PERIOD = 50;
/** The share of steps that should keep the rules on load, and likewise those on time. Good plans lie near that border. */
const FEASIBLE = 0.3;
/** The logarithm of a price moves by this times the share's distance from `FEASIBLE`. More would make prices swing. */
const GAIN = 0.1;
/** Steps between two looks at the clock, which is slow beside a step. */
const POLL = 5;

/** The best plan of an epoch, as a copy of its links. */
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
function adapt({ routes, lenient, strict }: Workspace, rule: keyof Prices, kept: number): void {
  const [raise, lower] = [Math.exp(GAIN * FEASIBLE), Math.exp(GAIN * (1 - FEASIBLE))];
  const control = { target: FEASIBLE, raise, lower, min: lenient[rule], max: strict[rule] };
  routes.prices[rule] = adaptPenalty(routes.prices[rule], kept / PERIOD, control);
}

/** Walks on from the plan that is loaded, and returns the best one on the way. */
export function* anneal(
  workspace: Workspace,
  { steps, temperature, random, expired, meter }: Epoch,
): Pausing<RoutePlan> {
  const { routes, ruinAndRecreate, model } = workspace;
  const best = new BestPlan(routes);
  best.consider();
  let [withinLoad, onTime] = [0, 0];
  for (let step = 0; step < steps; step++) {
    if (step % model.stride === 0) yield PAUSE;
    if (step % POLL === 0 && expired()) break;
    meter.take(1);
    const limit = routes.cost + routes.penalty() + drawAllowedLoss(temperature, random);
    if (ruinAndRecreate.step(random, limit)) best.consider();
    if (!routes.excessLoad()) withinLoad++;
    if (!routes.excessTime()) onTime++;
    if ((step + 1) % PERIOD) continue;
    adapt(workspace, 'load', withinLoad);
    adapt(workspace, 'time', onTime);
    withinLoad = onTime = 0;
  }
  return best.plan();
}
