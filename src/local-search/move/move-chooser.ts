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

  /** Notes that a move found nothing to change, which costs a little time but no evaluation. */
  idled(move: number): void {
    this.tries[move] += 0.1;
  }

  /** @param horizon - The number of tries over which old results fade. */
  credit(move: number, gain: number, horizon: number): void {
    this.tries[move]++;
    this.gains[move] += this.moves[move].recalls ? 0.4 * gain : gain;
    if (++this.stale < Math.min(100, horizon / 10)) return;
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
    const prior = (0.02 * sumOf(tries)) / tries.length + 1;
    const worth = gains.map((gain, i) => ((gain / usual + prior) / (tries[i] + prior)) ** 1.25);
    const total = sumOf(worth);
    this.weights = worth.map((value) => ((1 - FLOOR) * value) / total + FLOOR / worth.length);
  }
}
