/* How the steps of a run are shared among its members, and how hot each is. */
import { expectedGenerations } from '../../core/budget';
import type { StepContext } from '../../core/context';
import { cooled } from '../../local-search/search/metropolis';
import type { Model } from '../model/model';
import { longRouteFactor } from '../search/ruin-and-recreate';
import type { SearchState } from './state';

/** Steps in a generation: enough to repay loading and scoring a plan, and fewer where a few stops need no more. */
const [MOST_STEPS, STEPS_FOR_EACH_STOP] = [1000, 50];
/** Steps for each stop: of a member that is built afresh, and of a child. More give better members, but fewer. */
const [FRESH_STEPS, CHILD_STEPS] = [300, 50];
/**
 * Temperatures, as shares of a typical edge's cost. A fresh member starts hot enough to forget how it was built, and
 * a child cool enough to keep its parents' routes. Both end where hardly any loss is accepted.
 */
const [FRESH_TEMPERATURE, CHILD_TEMPERATURE, LAST_TEMPERATURE] = [0.8, 0.1, 0.015];
/** Windows raise the barriers between plans, so members are this much hotter, and have this much fewer steps. */
const WINDOWS_FACTOR = 3;
/** A run too short for one member could not mend what great heat breaks. Its heat falls with this power of its length. */
const SHORT_RUN_POWER = 0.7;
/** The share of the run for fresh members. The rest is for children. */
const FRESH_SHARE = 0.4;
/** With room for fewer members, one does better with all the steps. With more, each would have too few children. */
const FEWEST_MEMBERS = 4;
export const MOST_MEMBERS = 12;
/** Against the clock, cooling should end by this share of the time, which leaves the rest for the local search. */
const END_OF_COOLING = 0.99;
/** A run with no limit first plans for this many generations: few, since it may be stopped at any time. */
const FIRST_HORIZON = 16;
/** Generations that are left count as one up to this, which allows for rounding. */
const LAST_GENERATION = 1.001;

export const stepsPerGeneration = (stops: number): number =>
  Math.min(MOST_STEPS, STEPS_FOR_EACH_STOP * stops);

type Context = Pick<StepContext<unknown>, 'budget' | 'generation' | 'evaluations'>;

/** The generations that the limits leave room for in all; Infinity while the pace of a timed run is unknown. */
function generationsWithin(context: Context, steps: number, setUp: number): number {
  const { generation, evaluations, budget } = context;
  const { generations = Infinity, evaluations: limit = Infinity, spent = 0 } = budget ?? {};
  const counted = Math.min(generations, generation + Math.ceil((limit - evaluations) / steps));
  // Only the clock calls for an estimate.
  if (spent <= evaluations / limit) return counted;
  return Math.min(counted, expectedGenerations(context, setUp, END_OF_COOLING));
}

/** The horizon of a run with no limit, which doubles whenever it is reached. */
function horizonAfter(generation: number): number {
  let horizon = FIRST_HORIZON;
  while (horizon <= generation) horizon *= 2;
  return horizon;
}

/** The plan of a run, as it stands before one generation. */
export class Schedule {
  /** True if neither generations, evaluations nor time are limited. */
  readonly isOpenEnded: boolean;
  readonly populationSize: number;
  /** The generations that are planned for in all. */
  private readonly horizon: number;
  private readonly generationsLeft: number;
  private readonly windowsFactor: number;
  private readonly freshTemperature: number;

  constructor(
    private readonly model: Model,
    { setUp, current }: SearchState,
    context: Context,
  ) {
    const { generation, budget } = context;
    const within = generationsWithin(context, stepsPerGeneration(model.size), setUp);
    this.isOpenEnded = within === Infinity && (budget?.seconds ?? Infinity) === Infinity;
    this.horizon = this.isOpenEnded ? horizonAfter(generation) : within;
    this.generationsLeft = this.horizon - generation;
    this.windowsFactor = model.isTimed ? WINDOWS_FACTOR : 1;
    const length = this.lengthOf(false);
    const members = Math.min(MOST_MEMBERS, Math.floor((FRESH_SHARE * this.horizon) / length));
    this.populationSize = members < FEWEST_MEMBERS ? 1 : members;
    const share = Math.min(1, (this.horizon / length / this.windowsFactor) ** SHORT_RUN_POWER);
    this.freshTemperature = Math.max(
      LAST_TEMPERATURE,
      FRESH_TEMPERATURE * share * longRouteFactor(model, current.plan.length),
    );
  }

  /** The generations for which a member of a population is annealed. */
  private lengthOf(isChild: boolean): number {
    const { size } = this.model;
    const steps = (isChild ? CHILD_STEPS : FRESH_STEPS) * size;
    return steps / this.windowsFactor / stepsPerGeneration(size);
  }

  /** How far the current member has cooled by the end of this generation, from 0 to 1. */
  nextCooled({ current, annealed }: SearchState): number {
    const { isOpenEnded, populationSize } = this;
    const takesAll = populationSize === 1 && (isOpenEnded || !annealed);
    const own = takesAll ? Infinity : (1 - current.cooled) * this.lengthOf(current.isChild);
    const left = isOpenEnded && !takesAll ? own : Math.min(own, this.generationsLeft);
    return left <= LAST_GENERATION ? 1 : current.cooled + (1 - current.cooled) / left;
  }

  /** The temperature of a member that has cooled so far, in typical edges. */
  temperature(isChild: boolean, progress: number): number {
    const first = isChild ? CHILD_TEMPERATURE : this.freshTemperature;
    // Until the pace is known, the first plan is not put at risk.
    const known = this.horizon < Infinity ? progress : 1;
    return this.windowsFactor * cooled(first, LAST_TEMPERATURE, known);
  }
}
