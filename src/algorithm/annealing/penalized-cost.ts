import { fitnessReader, type FitnessReader } from '../../constraint/fitness-reader';
import { calibrate, reweigh, type Penalty } from '../../constraint/penalty-weight';
import type { Goal } from '../../core/goal';

/** The share of trials that a walk should spend on feasible genomes. It rises, since only those can be the answer. */
const FIRST_FEASIBLE_SHARE = 0.1;
const FEASIBLE_SHARE_RISE = 0.3;

/** The cost that a walk goes by: the goal's own, and a penalty on violation that adapts. */
export class PenalizedCost<F> {
  private readonly penalty: Penalty;
  private reader: FitnessReader<F> | undefined;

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
  change(from: F, to: F): number {
    const { reader, penalty } = this;
    if (!reader) return NaN;
    const violation = reader.excess(to) - reader.excess(from);
    return reader.cost(to) - reader.cost(from) + (penalty.weight || 1) * violation;
  }

  addsViolation(from: F, to: F): boolean {
    const { reader } = this;
    return !!reader && reader.excess(to) > reader.excess(from);
  }

  /** Notes any move. The first few set the first weight. */
  noteMove(from: F, to: F): void {
    if (this.reader) calibrate(this.penalty, this.reader, from, to);
  }

  /** Notes a worsening move that adds violation, and its chance of acceptance. */
  noteViolatingMove(chance: number): void {
    this.penalty.straying++;
    this.penalty.accepted += chance;
  }

  /** Notes where the walk stands after a trial. */
  noteTrial(present: F): void {
    this.penalty.feasible += +!this.reader?.excess(present);
    this.penalty.seen++;
  }

  /** Sets the weight anew. `acceptance` and `pace` are as in {@link reweigh}. */
  adjust(progress: number, acceptance: number, pace: number): void {
    reweigh(this.penalty, FIRST_FEASIBLE_SHARE + FEASIBLE_SHARE_RISE * progress, acceptance, pace);
  }

  save(): Penalty {
    return { ...this.penalty };
  }
}
