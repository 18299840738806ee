import type { Trial } from '../../core/algorithm';
import type { Bounds } from '../../core/context';
import type { Goal } from '../../core/goal';
import type { Individual } from '../../core/individual';
import type { Random } from '../../core/random';
import { creditHorizon, MoveChooser } from '../../local-search/move/move-chooser';
import type { SmallMove } from '../../local-search/move/small-move';
import { AcceptanceControl } from './acceptance-control';
import { Attempts, type Attempt } from './attempts';
import type { CoolingState } from './cooling-state';
import { Mates } from './mates';
import { Memo } from './memo';
import { PenalizedCost } from './penalized-cost';

/** What all the coolings of a search share. */
export interface CoolingRules<G> {
  readonly moves: readonly SmallMove<G>[];
  readonly bounds?: Bounds;
  readonly hash: (genome: G) => number;
}

/** The most trials in a row that are judged from memory. They save evaluations, but cost time. */
const MOST_RECALLS = 3;
/** After so many tries any genome is scored, since a small space may hold no new one. */
const MOST_TRIES = 30;
/** The share of the cooling after which the walk returns to its best, and only descends. */
const QUENCH = 0.97;
/**
 * In a short cooling, a start that is still unbeaten is worth more than what the heat made of it, so the
 * walk returns to it from this share on. A short cooling is one that at first accepts less than the second.
 */
const EARLY_RETURN = 0.3;
const SHORT_ACCEPTANCE = 0.2;

/** An annealing walk that hands out trials, and takes their results in any order. */
export class Cooling<G, F> {
  best: Individual<G, F>;
  private present: Individual<G, F>;
  private trials: number;
  private hasGained: boolean;
  /** The hash of the present genome, once it is known. */
  private hashed?: readonly [Individual<G, F>, number];
  private readonly cost: PenalizedCost<F>;
  private readonly control: AcceptanceControl<F>;
  private readonly chooser: MoveChooser<G>;
  private readonly attempts: Attempts<G>;
  private readonly mates: Mates<G>;
  private readonly memo: Memo<F>;

  /** @param results - Those of earlier coolings, if this one starts from their child. */
  constructor(
    state: CoolingState<G, F>,
    private readonly rules: CoolingRules<G>,
    private goal: Goal<F>,
    private readonly results: readonly G[],
  ) {
    this.best = state.best;
    this.present = state.present;
    this.trials = state.trials;
    this.hasGained = state.hasGained;
    this.cost = new PenalizedCost(state.penalty, goal);
    this.control = new AcceptanceControl(state.heat, this.cost);
    this.chooser = new MoveChooser(rules.moves, state.record);
    this.mates = new Mates(state, results);
    this.attempts = new Attempts(this.chooser, rules.bounds, (random) =>
      this.mates.draw(random, this.present.genome),
    );
    this.memo = new Memo(state.memo);
  }

  /** Says how far the cooling has come, from 0 to 1, its expected number of trials, and what it accepted at first. */
  pace(progress: number, length: number, firstAcceptance: number): void {
    const returnsEarly =
      !this.hasGained && firstAcceptance < SHORT_ACCEPTANCE && !this.results.length;
    const returns = progress >= (returnsEarly ? EARLY_RETURN : QUENCH);
    if (returns && this.goal.compare(this.best.fitness, this.present.fitness) < 0)
      this.present = this.best;
    this.control.pace(progress, length, firstAcceptance);
  }

  /** Takes the goal that a wrapper now gives. */
  setGoal(goal: Goal<F>): void {
    if (goal === this.goal) return;
    this.goal = goal;
    this.cost.setGoal(goal);
  }

  ask(random: Random): Trial<G, F> {
    const { attempts, memo, rules } = this;
    for (let tries = 0, recalls = 0; ; tries++) {
      const base = this.present;
      if (this.hashed?.[0] !== base) this.hashed = [base, rules.hash(base.genome)];
      const attempt = attempts.next(this.control.temperature, random);
      const genome = attempts.apply(attempt, base.genome, random);
      const hash = genome === base.genome ? this.hashed[1] : rules.hash(genome);
      if (tries < MOST_TRIES && hash === this.hashed[1]) {
        this.chooser.idled(attempt.move);
        continue;
      }
      const known = tries < MOST_TRIES && recalls++ < MOST_RECALLS ? memo.recall(hash) : undefined;
      if (known !== undefined && this.refuses(known, attempt)) {
        this.judge(base, { genome, fitness: known }, hash, attempt);
        continue;
      }
      return {
        genome,
        tell: (fitness) => {
          memo.note(hash, fitness);
          this.judge(base, { genome, fitness }, hash, attempt);
          this.mates.note(this.present.genome, ++this.trials);
          this.control.noteTrial(this.present.fitness, this.trials);
        },
      };
    }
  }

  save(): CoolingState<G, F> {
    const { past, nextNote } = this.mates.save();
    return {
      present: this.present,
      best: this.best,
      trials: this.trials,
      heat: this.control.save(),
      penalty: this.cost.save(),
      record: this.chooser.save(),
      past,
      nextNote,
      hasGained: this.hasGained,
      memo: this.memo.save(),
    };
  }

  /** A recalled fitness may be another genome's, so it can only turn a move down. */
  private refuses(fitness: F, { allowedLoss }: Attempt): boolean {
    const { goal, best, present } = this;
    return (
      this.lossOf(present.fitness, fitness) > allowedLoss &&
      goal.compare(fitness, best.fitness) >= 0
    );
  }

  /** By how much the second fitness is worse. Where sizes fail, and in the quench, the order decides. */
  private lossOf(from: F, to: F): number {
    const change = this.cost.change(from, to);
    const hasSize = Number.isFinite(change);
    if (hasSize && this.control.progress < QUENCH) return change;
    const order = Math.sign(this.goal.compare(to, from));
    if (order > 0) return Infinity;
    return order * (Math.abs(hasSize ? change : 0) || this.control.temperature || 1);
  }

  /** Learns from a move from `base` to `next`, and makes it if it is accepted. */
  private judge(
    base: Individual<G, F>,
    next: Individual<G, F>,
    hash: number,
    attempt: Attempt,
  ): void {
    const { chooser, control, trials } = this;
    const { move, allowedLoss, isReplay } = attempt;
    this.cost.noteMove(base.fitness, next.fitness);
    const loss = this.lossOf(base.fitness, next.fitness);
    if (!isReplay && !chooser.moves[move].fine)
      control.noteMove(base.fitness, next.fitness, loss, trials);
    if (this.goal.compare(next.fitness, this.best.fitness) < 0) {
      this.best = next;
      this.hasGained = true;
    }
    const isAccepted = loss <= allowedLoss;
    // Stepping to and fro earns nothing.
    const credit = isAccepted && this.memo.isFirstVisit(hash) ? Math.abs(loss) : 0;
    if (!isReplay) chooser.credit(move, credit, creditHorizon(trials, control.length));
    if (!isAccepted) return;
    this.hashed = [next, hash];
    // If the walk has moved on meanwhile, it goes back only for a gain on where it now stands.
    if (base === this.present || (loss < 0 && this.lossOf(this.present.fitness, next.fitness) < 0))
      this.present = next;
    else if (credit) this.attempts.replay(attempt);
  }
}
