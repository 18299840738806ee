import { fitnessReader, type FitnessReader } from '../../constraint/fitness-reader';
import { calibrate, reweigh, type Penalty } from '../../constraint/penalty-weight';
import type { Goal } from '../../core/goal';
import { QUENCH, WARM_UP, type Pace } from './schedule';

/**
 * At first, a usual change in violation costs so many usual changes in value. With less the walk strays far from
 * feasible ground, and with more it cannot cross the infeasible ground between good genomes.
 */
const FIRST_WEIGHT = 3.2;
/** The fewest moves that set the first weight, if the warm-up has too few. */
const CALIBRATION_MOVES = 30;
/** The share of trials that a walk should spend on feasible genomes. It rises, since only those can be the answer. */
const FIRST_FEASIBLE_SHARE = 0.1;
const FEASIBLE_SHARE_RISE = 0.3;
/** How far the weight's logarithm may move over a whole cooling. More corrects sooner, and swings more. */
const TOTAL_REACH = 20;

/** The cost that a walk goes by: the goal's own, and a penalty on violation that adapts. */
export class PenalizedCost<F> {
  private readonly penalty: Penalty;
  private reader: FitnessReader<F> | undefined;
  /** The least violation that is known. The rules may allow no less, so it counts as feasible. */
  private least = Infinity;

  constructor(penalty: Readonly<Penalty>, goal: Goal<F>) {
    this.penalty = { ...penalty };
    this.reader = fitnessReader(goal);
  }

  /** The trials since the weight was set. */
  get trialsSeen(): number {
    return this.penalty.seen;
  }

  setGoal(goal: Goal<F>): void {
    this.reader = fitnessReader(goal);
  }

  /** By how much the second fitness costs more; NaN if the goal gives only an order. */
  change(from: F, to: F, { ignoresValue }: Pace): number {
    const { reader, penalty } = this;
    if (!reader) return NaN;
    const violation = reader.excess(to) - reader.excess(from);
    if (ignoresValue) return violation;
    return reader.cost(to) - reader.cost(from) + (penalty.weight || 1) * violation;
  }

  isFeasible(fitness: F): boolean {
    return !this.reader || !(this.reader.excess(fitness) > this.least);
  }

  /** Notes the best fitness that is known, and says whether its violation is less than that of the last. */
  noteBest(fitness: F): boolean {
    const before = this.least;
    this.least = this.reader?.excess(fitness) ?? 0;
    return this.least < before;
  }

  /** Notes any move. Those of the warm-up set the first weight. */
  noteMove(from: F, to: F, { progress, strictness = 1, ignoresValue }: Pace): void {
    const { reader, penalty } = this;
    if (reader && !ignoresValue && (progress < WARM_UP || penalty.samples < CALIBRATION_MOVES))
      calibrate(penalty, reader, from, to, strictness * FIRST_WEIGHT);
  }

  /** Notes where the walk stands after a trial. */
  noteTrial(present: F): void {
    this.penalty.feasible += +this.isFeasible(present);
    this.penalty.seen++;
  }

  /** @param passed - The share of the cooling since the last adjustment. */
  adjust({ progress, recovery }: Pace, passed: number): void {
    const { penalty } = this;
    const { weight } = penalty;
    const reach = progress < WARM_UP || progress >= QUENCH ? 0 : Math.min(1, TOTAL_REACH * passed);
    reweigh(penalty, FIRST_FEASIBLE_SHARE + FEASIBLE_SHARE_RISE * progress, reach);
    if (recovery === 'none') penalty.weight = Math.min(weight, penalty.weight);
    // While no feasible genome is known, less violation is worth more than any value.
    if (this.least > 0) penalty.weight = Math.max(weight, penalty.weight);
  }

  save(): Penalty {
    return { ...this.penalty };
  }
}
