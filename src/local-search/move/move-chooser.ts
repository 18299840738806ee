import { drawWeighted } from '../../combinator/weighted-choice';
import type { Random } from '../../core/random';
import { sumOf } from '../../util/vectors';
import type { SmallMove } from './small-move';

/** What a search has learnt of each move: how often it was tried lately, and what that brought. */
export interface MoveRecord {
  readonly tries: readonly number[];
  readonly gains: readonly number[];
}

/** The share of draws that is spread evenly, so that no move is given up for good. */
const FLOOR = 0.065;
/** What a move that changes nothing counts for, in tries. It costs a little time but no evaluation. */
const IDLE_COST = 0.1;
/** The share of its gain that counts for a move that recalls an earlier genome, since that often just undoes a step. */
const RECALL_CREDIT = 0.4;
/** Each move is taken to have had this share of the mean tries, at the mean gain, so that one lucky try decides little. */
const PRIOR_SHARE = 0.02;
/** The weights are worked out only so often in a horizon, or after so many tries. */
const UPDATES_PER_HORIZON = 10;
const MOST_STALE = 100;
/** Which moves pay changes as a search goes on, so their credit fades this many times in its course. */
const HORIZONS = 20;
/** Over fewer tries than this the credit is mostly chance. A search begins with less still, to leave the even weights soon. */
const LEAST_HORIZON = 200;
const FIRST_HORIZON = 50;

/** The number of tries over which credit fades, after some `trials` of a search that expects `length`. */
export const creditHorizon = (trials: number, length: number): number =>
  Math.min(trials + FIRST_HORIZON, Math.max(LEAST_HORIZON, length / HORIZONS));

/** Draws moves in proportion to what they have lately brought for each try (probability matching). */
export class MoveChooser<G> {
  private readonly tries: number[];
  private readonly gains: number[];
  private weights: number[] = [];
  /** Tries since the weights were last worked out. */
  private stale = 0;

  constructor(
    readonly moves: readonly SmallMove<G>[],
    record?: MoveRecord,
  ) {
    const fits = record?.tries.length === moves.length;
    this.tries = fits ? record.tries.slice() : moves.map(() => 0);
    this.gains = fits ? record.gains.slice() : moves.map(() => 0);
    this.weigh();
  }

  /** Draws a move. */
  draw(random: Random): number {
    return drawWeighted(this.weights, random, 1);
  }

  /** Notes that a move found nothing to change. */
  idled(move: number): void {
    this.tries[move] += IDLE_COST;
  }

  /** @param horizon - The number of tries over which old results fade. */
  credit(move: number, gain: number, horizon: number): void {
    this.tries[move]++;
    this.gains[move] += this.moves[move].recalls ? RECALL_CREDIT * gain : gain;
    if (++this.stale < Math.min(MOST_STALE, horizon / UPDATES_PER_HORIZON)) return;
    const kept = Math.exp(-this.stale / horizon);
    for (let i = 0; i < this.tries.length; i++) {
      this.tries[i] *= kept;
      this.gains[i] *= kept;
    }
    this.stale = 0;
    this.weigh();
  }

  /** The share of draws that each move gets, by name. */
  shares(): Record<string, number> {
    return Object.fromEntries(this.moves.map(({ name }, i) => [name, this.weights[i]]));
  }

  save(): MoveRecord {
    return { tries: this.tries.slice(), gains: this.gains.slice() };
  }

  private weigh(): void {
    const { tries, gains } = this;
    const usual = sumOf(gains) / sumOf(tries) || 1;
    const prior = (PRIOR_SHARE * sumOf(tries)) / tries.length + 1;
    const worth = gains.map((gain, i) => (gain / usual + prior) / (tries[i] + prior));
    const total = sumOf(worth);
    this.weights = worth.map((value) => ((1 - FLOOR) * value) / total + FLOOR / worth.length);
  }
}
