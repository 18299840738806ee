import { acceptanceChance, cooled } from '../../local-search/search/metropolis';
import { observe, regulate, type Heat } from '../../local-search/search/thermostat';
import type { PenalizedCost } from './penalized-cost';

/** The share of worsening moves to accept at the end, when the walk should all but stand in its optimum. */
const LAST_ACCEPTANCE = 0.005;
/**
 * Only one in so many moves that add violation counts for the temperature. Were it set by all of them, it
 * and the penalty would drive each other up.
 */
const VIOLATING_STRIDE = 30;
/** Adjustments in a cooling. More follow the schedule more closely, but each rests on fewer moves. */
const ADJUSTMENTS = 200;
/** Early on they come sooner, after this share of the trials so far, since the first values are guesses. */
const EARLY_INTERVAL_SHARE = 1 / 8;
/** Fewer trials than this say too little to adjust by. */
const LEAST_INTERVAL = 10;
/** How far the penalty's logarithm may move over a whole cooling. More corrects sooner, and swings more. */
const TOTAL_PACE = 20;
const LEAST_PACE = 0.1;
/** The temperature may move a little faster than the penalty, since it must follow the schedule as well. */
const TEMPERATURE_PACE = 1.5;
/** Until both have passed, the temperature may be far from right, and moves by a factor of up to e. */
const SETTLING_PROGRESS = 0.02;
const SETTLING_TRIALS = 100;

/** Adjusts a cooling's temperature and its penalty, so that a falling share of worsening moves is accepted. */
export class AcceptanceControl<F> {
  /** How far the cooling has come, from 0 to 1, and its expected number of trials. */
  progress = 0;
  length = Infinity;
  private firstAcceptance = LAST_ACCEPTANCE;
  private readonly heat: Heat;

  constructor(
    heat: Readonly<Heat>,
    private readonly cost: PenalizedCost<F>,
  ) {
    this.heat = { ...heat };
  }

  /** 0 until the first worsening move. */
  get temperature(): number {
    return this.heat.temperature;
  }

  pace(progress: number, length: number, firstAcceptance: number): void {
    this.progress = progress;
    this.length = length;
    this.firstAcceptance = firstAcceptance;
  }

  noteMove(from: F, to: F, loss: number, trials: number): void {
    const { heat, cost } = this;
    const violates = loss > 0 && cost.addsViolation(from, to);
    if (!violates || !heat.temperature || trials % VIOLATING_STRIDE === 0) observe(heat, loss);
    if (violates) cost.noteViolatingMove(acceptanceChance(loss, heat.temperature));
  }

  /** Notes where the walk stands after a trial, and now and then adjusts. */
  noteTrial(present: F, trials: number): void {
    this.cost.noteTrial(present);
    const interval = Math.min(trials * EARLY_INTERVAL_SHARE, this.length / ADJUSTMENTS);
    if (this.cost.trialsSeen < Math.max(LEAST_INTERVAL, interval)) return;
    this.adjust(trials);
  }

  save(): Heat {
    return { ...this.heat };
  }

  private adjust(trials: number): void {
    const { heat, cost, progress, length, firstAcceptance } = this;
    const share = cooled(firstAcceptance, Math.min(LAST_ACCEPTANCE, firstAcceptance), progress);
    const pace = Math.min(1, Math.max(LEAST_PACE, (TOTAL_PACE * cost.trialsSeen) / length));
    const isSettling = progress < SETTLING_PROGRESS || trials < SETTLING_TRIALS;
    regulate(heat, share, isSettling ? 1 : TEMPERATURE_PACE * pace);
    cost.adjust(progress, share, pace);
  }
}
