import type { Trial } from '../../core/algorithm';
import { effortSpent, expectedEvaluations } from '../../core/budget';
import type { StepContext } from '../../core/context';
import type { Individual, Population } from '../../core/individual';
import { bestOf } from '../../core/ranking';
import type { Representation } from '../../core/representation';
import { clamp } from '../../genome/genes';
import { Cooling, type CoolingRules } from './cooling';
import { firstCooling, type CoolingState } from './cooling-state';
import type { DiversePool } from './diverse-pool';
import { nextRepair, repairPace, strictnessAfter, type Repair } from './repair';
import {
  epochAt,
  FIRST_EPOCH,
  looseningFor,
  openEpochAt,
  paceOf,
  scheduleFor,
  type Epoch,
  type Pace,
  type Schedule,
} from './schedule';

/** A {@link Walk} as plain data. Release 1.1.0 stored none of the optional fields. */
export interface WalkState<G, F> {
  readonly pool: Population<G, F>;
  readonly cooling: CoolingState<G, F>;
  /** The index of the cooling's epoch. */
  readonly index: number;
  /** Undefined until the run has shown how many evaluations its time allows. */
  readonly schedule?: Schedule;
  /** Defined while the search looks for a first feasible genome. */
  readonly repair?: Repair;
  /** How hard the rules were to meet, as a factor on the penalty. */
  readonly strictness?: number;
  readonly genes: number;
  readonly trials: number;
  /** The shares of the run's budget that were spent before the schedule began, and when the walk last looked. */
  readonly origin: number;
  readonly spent?: number;
  /** True if the run had no budget then. */
  readonly isOpen?: boolean;
}

/** What stays the same throughout a search. */
export interface WalkRules<G, F> extends CoolingRules<G> {
  readonly representation: Representation<G>;
  readonly diversity: DiversePool<G, F>;
  readonly populationSize: number | undefined;
}

/** If the share that is spent falls below this part of what it was, the limit has been raised, and the schedule begins again. */
const RAISED_LIMIT = 0.99;
/** Against the clock, the share of the time after which the run's speed is known well enough to fix the schedule. */
const TIMING_SHARE = 0.01;
/** How often a cooling learns its progress, so that its temperature falls smoothly. */
export const UPDATES_PER_EPOCH = 200;
/** The most trials between two updates or reports, however long the run. */
export const LONGEST_INTERVAL = 2000;
/** A schedule that began any later would have no length. */
const LATEST_ORIGIN = 0.999;
/** A cooling that does not go on from the best genome begins at the best of so many. */
export const STARTS = 4;

/** Takes an annealing search from one cooling to the next, as its budget goes. */
export class Walk<G, F> {
  /** The expected length of the cooling under way. */
  length = Infinity;
  private readonly state: { -readonly [K in keyof WalkState<G, F>]: WalkState<G, F>[K] };
  private cooling: Cooling<G, F>;
  /** While the start of the next cooling is being chosen: its epoch, the pool by then, and the results so far. */
  private next?: { epoch: Epoch; pool: Population<G, F>; size: number; starts: Individual<G, F>[] };
  private context: StepContext<F>;
  /** The trials made when the context was new, and the trial at which to read it again. */
  private seenAt: number;
  private nextUpdate = 0;

  constructor(
    state: WalkState<G, F>,
    private readonly rules: WalkRules<G, F>,
    context: StepContext<F>,
  ) {
    this.state = { ...state };
    this.context = context;
    this.seenAt = state.trials;
    this.cooling = this.open(state.cooling);
    this.update(context);
  }

  get trials(): number {
    return this.state.trials;
  }

  ask(context: StepContext<F>): Trial<G, F> {
    if (context !== this.context || this.state.trials >= this.nextUpdate) this.update(context);
    this.state.trials++;
    return this.next ? this.askForStart(this.next, context) : this.cooling.ask(context.random);
  }

  save(): WalkState<G, F> {
    return { ...this.state, cooling: this.cooling.save() };
  }

  private open(cooling: CoolingState<G, F>): Cooling<G, F> {
    const { pool, index, schedule } = this.state;
    return new Cooling(
      cooling,
      this.rules,
      this.context.goal,
      pool,
      index >= (schedule?.size ?? 1),
    );
  }

  /** Begins a cooling, with what the last one has learnt of the moves. */
  private begin(index: number, fresh: CoolingState<G, F>): void {
    const { record, memo } = this.cooling.save();
    this.state.index = index;
    this.next = undefined;
    this.cooling = this.open({ ...fresh, record, memo });
  }

  private update(context: StepContext<F>): void {
    const { state } = this;
    if (context !== this.context) [this.context, this.seenAt] = [context, state.trials];
    this.cooling.setGoal(context.goal);
    const expected = expectedEvaluations(context);
    const spent = effortSpent(context);
    // A context tells of the generation's beginning, so the trials since then are added.
    const share = spent + ((state.trials - this.seenAt) / expected || 0);
    const isOpen = expected === Infinity;
    // A state of release 1.1.0 does not say what its limits were.
    const hasNewLimits = isOpen
      ? state.isOpen === false
      : state.isOpen !== false || spent < RAISED_LIMIT * (state.spent ?? 0);
    Object.assign(state, { spent, isOpen });
    if (state.repair) this.followRepair(state.repair, share, hasNewLimits);
    else if (hasNewLimits) this.restart(share);
    if (!state.repair) this.followSchedule(this.shareOf(share), expected * (1 - state.origin));
  }

  /** Paces the repair, or ends it and begins the schedule. */
  private followRepair(repair: Repair, share: number, hasNewLimits: boolean): void {
    const { state } = this;
    const { goal } = this.context;
    const { fitness } = this.cooling.best;
    const effort = { trials: state.trials - repair.from, genes: state.genes };
    if (hasNewLimits || !effort.trials) state.origin = Math.min(share, LATEST_ORIGIN);
    state.repair = nextRepair(repair, fitness, goal, effort, this.shareOf(share));
    if (state.repair) return this.pace(repairPace(state.repair, effort));
    state.strictness = strictnessAfter(fitness, goal, effort);
    this.restart(share);
  }

  /** A share of the run's budget, as one of what was left at the origin. */
  private shareOf(share: number): number {
    const { origin } = this.state;
    return clamp((share - origin) / (1 - origin) || 0, 0, 1);
  }

  /** Begins the schedule again from the best genome, with what is left of the budget. */
  private restart(share: number): void {
    const { state, cooling, context } = this;
    const best = bestOf([cooling.best, ...state.pool], context.goal);
    Object.assign(state, { origin: Math.min(share, LATEST_ORIGIN), schedule: undefined, pool: [] });
    this.begin(FIRST_EPOCH, firstCooling(best));
  }

  private pace(pace: Pace): void {
    this.length = pace.length;
    this.nextUpdate =
      this.state.trials + Math.min(LONGEST_INTERVAL, pace.length / UPDATES_PER_EPOCH);
    this.cooling.setPace(pace);
  }

  private followSchedule(spent: number, evaluations: number): void {
    const { state, rules, context } = this;
    const { genes } = state;
    const schedule = state.schedule ?? scheduleFor(evaluations, genes, rules.populationSize);
    const { size } = schedule;
    const epoch = state.isOpen
      ? openEpochAt(state.trials, genes)
      : epochAt(spent, evaluations, schedule);
    // No cooling leads up to the first of an open run.
    if (!state.schedule && state.isOpen) state.index = epoch.index;
    if (state.isOpen || spent >= TIMING_SHARE || context.budget?.seconds === Infinity)
      state.schedule = schedule;
    if (epoch.index > state.index && !this.next) {
      const { best } = this.cooling;
      if (epoch.index > 0) {
        const pool = rules.diversity.offer(state.pool, best, size, spent, context.goal);
        this.next = { epoch, pool, size, starts: [] };
      } else if (looseningFor(epoch, genes))
        this.next = { epoch, pool: state.pool, size, starts: [] };
      else this.begin(epoch.index, firstCooling(best));
    }
    // A trial or two may have run ahead of the context, into the next epoch.
    const pace = paceOf(epoch.index < state.index ? { ...epoch, progress: 0 } : epoch, size, genes);
    this.pace({ ...pace, strictness: state.strictness });
  }

  private askForStart(next: NonNullable<typeof this.next>, context: StepContext<F>): Trial<G, F> {
    const { epoch, pool, size, starts } = next;
    const { representation, diversity } = this.rules;
    let genome: G;
    if (epoch.index <= 0) genome = this.loosened(looseningFor(epoch, this.state.genes), context);
    else
      genome = epoch.index < size ? representation.create(context) : diversity.child(pool, context);
    const tell = (fitness: F, now: StepContext<F>): void => {
      if (this.next !== next || starts.push({ genome, fitness }) < STARTS) return;
      const start = bestOf(starts, now.goal);
      const best = epoch.index > 0 ? start : bestOf([this.cooling.best, start], now.goal);
      this.state.pool = pool;
      this.begin(epoch.index, { ...firstCooling(start), best });
      this.update(now);
    };
    return { genome, tell };
  }

  /** The best genome after so many random moves; a random one if they are Infinity. */
  private loosened(moves: number, { random }: StepContext<F>): G {
    const { representation, bounds } = this.rules;
    if (moves === Infinity) return representation.create({ random });
    let { genome } = this.cooling.best;
    for (let i = 0; i < moves; i++)
      genome = random.pick(this.rules.moves).mutation(genome, { random, bounds });
    return genome;
  }
}
