import type { Trial } from '../../core/algorithm';
import type { Bounds } from '../../core/context';
import type { Goal } from '../../core/goal';
import type { Individual, Population } from '../../core/individual';
import type { Random } from '../../core/random';
import { bestOf } from '../../core/ranking';
import type { ChangeHasher } from '../../genome/change-hash';
import { creditHorizon, MoveChooser } from '../../local-search/move/move-chooser';
import type { SmallMove } from '../../local-search/move/small-move';
import { AcceptanceControl } from './acceptance-control';
import { Attempts, type Attempt } from './attempts';
import type { CoolingState } from './cooling-state';
import { Mates } from './mates';
import { Memo } from './memo';
import { PenalizedCost } from './penalized-cost';
import { QUENCH, type Pace } from './schedule';

/** What all the coolings of a search share. */
export interface CoolingRules<G> {
  readonly moves: readonly SmallMove<G>[];
  readonly bounds?: Bounds;
  readonly hasher: ChangeHasher;
}

/** The most trials in a row that are judged from memory. They save evaluations, but cost time. */
const MOST_RECALLS = 3;
/** After so many tries any genome is scored, since a small space may hold no new one. */
const MOST_TRIES = 30;
/** Late in a cooling, a walk that has been infeasible for this share of it returns to where it left. */
const LONGEST_EXCURSION = 0.03;
/** Adjustments of the temperature and the penalty in a cooling. More follow the schedule more closely, but each rests on fewer moves. */
const ADJUSTMENTS = 200;
/** Early on they come sooner, after this share of the trials so far, since the first values are guesses. */
const EARLY_INTERVAL_SHARE = 1 / 8;
/** Fewer trials than this say too little to adjust by. */
const LEAST_INTERVAL = 10;
/** A change in cost of under so many temperatures earns little, since the heat makes and undoes such steps all the time. */
const FULL_STRIDE = 10;
/** In a repair every try earns this many temperatures, since gains are so rare that a lucky move would get all the tries. */
const REPAIR_CREDIT = 0.05;

/** An annealing walk that hands out trials, and takes their results in any order. */
export class Cooling<G, F> {
  best: Individual<G, F>;
  private pace: Pace = {
    progress: 0,
    length: Infinity,
    firstAcceptance: 1,
    lastAcceptance: 1,
    recovery: 'none',
  };
  private present: Individual<G, F>;
  private trials: number;
  private left: CoolingState<G, F>['left'];
  /** The hash of the present genome, once it is known. */
  private hashed?: readonly [Individual<G, F>, number];
  private readonly cost: PenalizedCost<F>;
  private readonly control: AcceptanceControl;
  private readonly chooser: MoveChooser<G>;
  private readonly attempts: Attempts<G>;
  private readonly mates: Mates<G>;
  private readonly memo: Memo<F>;

  /**
   * @param results - Those of earlier coolings.
   * @param isChild - True if this one starts from their child, and so takes hints from them.
   */
  constructor(
    state: CoolingState<G, F>,
    private readonly rules: CoolingRules<G>,
    private goal: Goal<F>,
    private readonly results: Population<G, F>,
    isChild: boolean,
  ) {
    this.best = state.best;
    this.present = state.present;
    this.trials = state.trials;
    this.left = state.left;
    this.cost = new PenalizedCost(state.penalty, goal);
    this.control = new AcceptanceControl(state.heat);
    this.chooser = new MoveChooser(rules.moves, state.record);
    this.mates = new Mates(state, isChild ? results.map(({ genome }) => genome) : []);
    this.attempts = new Attempts(this.chooser, rules.bounds, state.replays, (random) =>
      this.drawMate(random),
    );
    this.memo = new Memo(state.memo);
    this.findFeasible();
  }

  /** Says how the cooling stands in its schedule. */
  setPace(pace: Pace): void {
    const { left, best, present, trials } = this;
    this.pace = pace;
    if (pace.progress >= QUENCH) {
      if (this.goal.compare(best.fitness, present.fitness) < 0) this.moveTo(best);
    } else if (
      left &&
      pace.recovery === 'forced' &&
      trials - left.trials > LONGEST_EXCURSION * pace.length
    )
      this.moveTo(left.member);
  }

  /** Takes the goal that a wrapper now gives. */
  setGoal(goal: Goal<F>): void {
    if (goal === this.goal) return;
    this.goal = goal;
    this.cost.setGoal(goal);
    this.findFeasible();
  }

  ask(random: Random): Trial<G, F> {
    const { attempts, memo } = this;
    const { hasher } = this.rules;
    for (let tries = 0, recalls = 0; ; tries++) {
      const base = this.present;
      if (this.hashed?.[0] !== base) this.hashed = [base, hasher.hash(base.genome)];
      const attempt = attempts.next(this.control.temperature, random);
      const genome = attempts.apply(attempt, base.genome, random);
      const hash = hasher.rehash(base.genome, this.hashed[1], genome);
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
          this.endTrial();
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
      left: this.left,
      replays: this.attempts.save(),
      memo: this.memo.save(),
    };
  }

  private endTrial(): void {
    const { cost, pace, present } = this;
    const trials = ++this.trials;
    this.mates.note(present.genome, trials);
    cost.noteTrial(present.fitness);
    const interval = Math.min(trials * EARLY_INTERVAL_SHARE, pace.length / ADJUSTMENTS);
    if (cost.trialsSeen < Math.max(LEAST_INTERVAL, interval)) return;
    const passed = Math.min(1, cost.trialsSeen / pace.length);
    this.control.adjust(pace, passed, trials);
    cost.adjust(pace, passed);
  }

  private drawMate(random: Random): G {
    const { left, pace, present } = this;
    // What was feasible shows how to mend what is now broken.
    if (left && pace.recovery !== 'none' && random.int(2)) return left.member.genome;
    // A repair needs to drift, and hints from its past would only hold it back.
    return pace.ignoresValue ? present.genome : this.mates.draw(random, present.genome);
  }

  /** Tells the cost how little violation is known to be possible, and finds a way back there if the walk has none. */
  private findFeasible(): void {
    const member = bestOf([this.best, ...this.results], this.goal);
    this.cost.noteBest(member.fitness);
    if (this.cost.isFeasible(this.present.fitness)) this.left = undefined;
    else this.left ??= { member, trials: this.trials };
  }

  private moveTo(member: Individual<G, F>): void {
    if (this.cost.isFeasible(member.fitness)) this.left = undefined;
    else this.left ??= { member: this.present, trials: this.trials };
    this.present = member;
  }

  private noteBest(member: Individual<G, F>): void {
    const { cost, trials } = this;
    this.best = member;
    // A fall in violation leaves the walk outside what now counts as feasible, unless it follows.
    if (cost.isFeasible(member.fitness) && cost.noteBest(member.fitness))
      this.left = { member, trials };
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
    const change = this.cost.change(from, to, this.pace);
    const hasSize = Number.isFinite(change);
    if (hasSize && this.pace.progress < QUENCH) return change;
    const order = Math.sign(this.goal.compare(to, from));
    if (order > 0) return Infinity;
    return order * (Math.abs(hasSize ? change : 0) || this.control.temperature || 1);
  }

  /** @param stride - By how much a move changed the walk's cost, if it led somewhere new. */
  private creditFor(stride: number): number {
    const { temperature } = this.control;
    if (this.pace.ignoresValue) return stride + REPAIR_CREDIT * temperature;
    return stride && stride * Math.min(1, stride / (FULL_STRIDE * temperature)) ** 2;
  }

  /** Learns from a move from `base` to `next`, and makes it if it is accepted. */
  private judge(
    base: Individual<G, F>,
    next: Individual<G, F>,
    hash: number,
    attempt: Attempt,
  ): void {
    const { chooser, control, trials, pace } = this;
    const { move, allowedLoss, isReplay } = attempt;
    this.cost.noteMove(base.fitness, next.fitness, pace);
    const loss = this.lossOf(base.fitness, next.fitness);
    if (!isReplay && !chooser.moves[move].fine) control.noteMove(loss);
    if (this.goal.compare(next.fitness, this.best.fitness) < 0) this.noteBest(next);
    const isAccepted = loss <= allowedLoss;
    // Stepping to and fro earns nothing.
    const stride = isAccepted && this.memo.isFirstVisit(hash) ? Math.abs(loss) : 0;
    if (!isReplay) chooser.credit(move, this.creditFor(stride), creditHorizon(trials, pace.length));
    if (!isAccepted) return;
    // If the walk has moved on meanwhile, it goes back only for a gain on where it now stands.
    if (
      base === this.present ||
      (loss < 0 && this.lossOf(this.present.fitness, next.fitness) < 0)
    ) {
      this.moveTo(next);
      this.hashed = [next, hash];
    } else if (stride) this.attempts.replay(attempt);
  }
}
