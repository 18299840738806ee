import { fitnessReader, type FitnessReader } from '../../constraint/fitness-reader';
import { calibrate, noPenalty, reweigh, type Penalty } from '../../constraint/penalty-weight';
import type { Trial } from '../../core/algorithm';
import type { Bounds } from '../../core/context';
import type { Goal } from '../../core/goal';
import type { Individual } from '../../core/individual';
import type { Random, RandomState } from '../../core/random';
import { MoveChooser, type MoveRecord } from '../../local-search/move/move-chooser';
import type { MoveContext, SmallMove } from '../../local-search/move/small-move';
import { acceptanceChance, cooled, drawAllowedLoss } from '../../local-search/search/metropolis';
import { cold, observe, regulate, type Heat } from '../../local-search/search/thermostat';
import { restoreRandom } from '../../random/create-random';
import { Memo, type MemoState } from './memo';

/** One cooling, as plain data. */
export interface CoolingState<G, F> {
  readonly present: Individual<G, F>;
  readonly best: Individual<G, F>;
  /** True once the walk has beaten its start. */
  readonly hasGained: boolean;
  /** Results taken in. */
  readonly trials: number;
  readonly heat: Readonly<Heat>;
  readonly penalty: Readonly<Penalty>;
  readonly record?: MoveRecord;
  /** Genomes on which the walk has stood, from which moves take hints. */
  readonly past: readonly G[];
  /** The trial at which the next joins them. */
  readonly nextNote: number;
  readonly memo?: MemoState<F>;
}

/** A move, and how much it may lose. With `draws` it can be made again from another genome. */
interface Attempt {
  readonly move: number;
  readonly draws: RandomState;
  readonly slack: number;
}

/** The share of worsening moves to accept at the end. */
const COLD = 0.005;
const PAST = 64;
/** The most trials in a row that are judged from memory. They save evaluations, but cost time. */
const RECALLS = 3;
/** The share of the cooling after which the walk returns to its best, and only descends. */
const QUENCH = 0.97;

export function firstCooling<G, F>(start: Individual<G, F>): CoolingState<G, F> {
  return {
    present: start,
    best: start,
    hasGained: false,
    trials: 0,
    heat: cold(),
    penalty: noPenalty(),
    past: [],
    nextNote: 0,
  };
}

/** An annealing walk that hands out trials, and takes their results in any order. */
export class Cooling<G, F> {
  present: Individual<G, F>;
  best: Individual<G, F>;
  trials: number;
  /** The share of worsening moves to accept at the beginning. */
  private warmth = COLD;
  private readonly heat: Heat;
  private readonly penalty: Penalty;
  private readonly chooser: MoveChooser<G>;
  private readonly past: G[];
  private readonly memo: Memo<F>;
  /** The hash of the present genome, once it is known. */
  private hashed?: readonly [Individual<G, F>, number];
  /** Accepted moves that came too late, because the walk had moved on. They are made again from here. */
  private readonly overtaken: Attempt[] = [];
  private context?: MoveContext<G>;
  private nextNote: number;
  private hasGained: boolean;
  private progress = 0;
  private length = Infinity;
  private reader: FitnessReader<F> | undefined;

  constructor(
    state: CoolingState<G, F>,
    private readonly rules: {
      readonly moves: readonly SmallMove<G>[];
      readonly bounds?: Bounds;
      readonly hash: (genome: G) => number;
    },
    private goal: Goal<F>,
    private readonly guides: readonly G[],
  ) {
    this.present = state.present;
    this.best = state.best;
    this.hasGained = state.hasGained;
    this.trials = state.trials;
    this.heat = { ...state.heat };
    this.penalty = { ...state.penalty };
    this.chooser = new MoveChooser(rules.moves, state.record);
    this.past = state.past.slice();
    this.nextNote = state.nextNote;
    this.memo = new Memo(state.memo);
    this.reader = fitnessReader(goal);
  }

  /** Says how far the cooling has come, from 0 to 1, its expected number of trials, and how warm it began. */
  pace(progress: number, length: number, warmth: number): void {
    // In a short cooling, a start that is still unbeaten is worth more than what the heat made of it.
    const returns =
      progress >= (!this.hasGained && warmth < 0.2 && !this.guides.length ? 0.3 : QUENCH);
    if (returns && this.goal.compare(this.best.fitness, this.present.fitness) < 0)
      this.present = this.best;
    this.progress = progress;
    this.length = length;
    this.warmth = warmth;
  }

  /** Takes the goal that a wrapper now gives. */
  aim(goal: Goal<F>): void {
    if (goal !== this.goal) [this.goal, this.reader] = [goal, fitnessReader(goal)];
  }

  ask(random: Random): Trial<G, F> {
    for (let tries = 0, recalls = 0; ; tries++) {
      const base = this.present;
      if (this.hashed?.[0] !== base) this.hashed = [base, this.rules.hash(base.genome)];
      const again = this.overtaken.shift();
      const attempt = again ?? {
        move: this.chooser.draw(random),
        slack: drawAllowedLoss(this.heat.temperature, random),
        draws: random.save(),
      };
      const genome = this.change(
        base.genome,
        attempt.move,
        again ? restoreRandom(again.draws) : random,
      );
      const hash = genome === base.genome ? this.hashed[1] : this.rules.hash(genome);
      if (tries < 30 && hash === this.hashed[1]) {
        this.chooser.idled(attempt.move);
        continue;
      }
      const known = tries < 30 && recalls++ < RECALLS ? this.memo.recall(hash) : undefined;
      if (known !== undefined && this.refuses(known, attempt))
        this.judge(base, { genome, fitness: known }, hash, attempt, !!again);
      else
        return {
          genome,
          tell: (fitness) => {
            this.memo.note(hash, fitness);
            this.judge(base, { genome, fitness }, hash, attempt, !!again);
            this.count();
          },
        };
    }
  }

  /** A recalled fitness may be another genome's, so it can only turn a move down. */
  private refuses(fitness: F, { slack }: Attempt): boolean {
    const { goal, best, present } = this;
    return (
      this.lossOf(present.fitness, fitness) > slack && goal.compare(fitness, best.fitness) >= 0
    );
  }

  private change(genome: G, move: number, random: Random): G {
    if (this.context?.random !== random)
      this.context = { random, mate: () => this.mate(random), bounds: this.rules.bounds };
    return this.chooser.moves[move].mutation(genome, this.context);
  }

  private mate(random: Random): G {
    const { past, guides } = this;
    const i = random.int(past.length + guides.length || 1);
    return i < past.length
      ? past[i]
      : guides.length
        ? guides[i - past.length]
        : this.present.genome;
  }

  save(): CoolingState<G, F> {
    const { present, best, trials, heat, penalty, past } = this;
    return {
      present,
      best,
      trials,
      heat: { ...heat },
      penalty: { ...penalty },
      record: this.chooser.save(),
      past: past.slice(),
      nextNote: this.nextNote,
      hasGained: this.hasGained,
      memo: this.memo.save(),
    };
  }

  /** By how much the second fitness is worse, with the penalty. Where sizes fail, the order decides. */
  private lossOf(from: F, to: F): number {
    const { reader, penalty, goal } = this;
    const loss = reader
      ? reader.cost(to) -
        reader.cost(from) +
        (penalty.weight || 1) * (reader.excess(to) - reader.excess(from))
      : NaN;
    if (Number.isFinite(loss) && this.progress < QUENCH) return loss;
    const order = Math.sign(goal.compare(to, from));
    return order > 0
      ? Infinity
      : order * (Math.abs(Number.isFinite(loss) ? loss : 0) || this.heat.temperature || 1);
  }

  private judge(
    base: Individual<G, F>,
    next: Individual<G, F>,
    hash: number,
    attempt: Attempt,
    isRepeat: boolean,
  ): void {
    const { move, slack } = attempt;
    if (this.reader) calibrate(this.penalty, this.reader, base.fitness, next.fitness);
    const loss = this.lossOf(base.fitness, next.fitness);
    if (!isRepeat && !this.chooser.moves[move].fine) this.measure(base.fitness, next.fitness, loss);
    if (this.goal.compare(next.fitness, this.best.fitness) < 0)
      [this.best, this.hasGained] = [next, true];
    const isAccepted = loss <= slack;
    // Stepping to and fro earns nothing.
    const gain = isAccepted && this.memo.isFirstVisit(hash) ? Math.abs(loss) : 0;
    if (!isRepeat)
      this.chooser.credit(move, gain, Math.min(this.trials + 50, Math.max(200, this.length / 20)));
    if (isAccepted) this.hashed = [next, hash];
    if (isAccepted && base === this.present) this.present = next;
    else if (isAccepted && loss < 0 && this.lossOf(this.present.fitness, next.fitness) < 0)
      this.present = next;
    else if (gain && !isRepeat && this.overtaken.length < 64) this.overtaken.push(attempt);
  }

  private measure(from: F, to: F, loss: number): void {
    const { reader, penalty, heat } = this;
    const strays = reader && loss > 0 && reader.excess(to) > reader.excess(from);
    // Were the temperature set by all moves that break rules, it and the penalty would drive each other up.
    if (!strays || !heat.temperature || this.trials % 30 === 0) observe(heat, loss);
    if (!strays) return;
    penalty.straying++;
    penalty.accepted += acceptanceChance(loss, heat.temperature);
  }

  /** Counts a trial, and now and then notes the genome and sets the temperature and the penalty anew. */
  private count(): void {
    const { penalty, heat, past, progress, length } = this;
    const trials = ++this.trials;
    // At these widening gaps, the latest genomes reach back over most of the walk.
    if (trials >= this.nextNote) {
      this.nextNote = trials + 5 + (1.5 * trials) / PAST;
      if (past.push(this.present.genome) > PAST) past.shift();
    }
    penalty.feasible += +!this.reader?.excess(this.present.fitness);
    if (++penalty.seen < Math.max(10, Math.min(trials / 8, length / 200))) return;
    const share = cooled(this.warmth, Math.min(COLD, this.warmth), progress);
    const pace = Math.min(1, Math.max(0.1, (20 * penalty.seen) / length));
    regulate(heat, share, progress < 0.02 || trials < 100 ? 1 : 1.5 * pace);
    reweigh(penalty, 0.1 + 0.3 * progress, share, pace);
  }
}
