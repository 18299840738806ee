import type { Random } from '../../core/random';

/** {@link Mates} as plain data. */
export interface MatesState<G> {
  /** Genomes on which the walk has stood. */
  readonly past: readonly G[];
  /** The trial at which the next joins them. */
  readonly nextNote: number;
}

/** The past genomes that are kept. Each is stored in every checkpoint. */
const KEPT = 64;
/** The least trials between two of them, since those of neighbouring trials are nearly the same. */
const LEAST_GAP = 5;
/** How fast the gaps widen, so that the latest `KEPT` genomes reach back over most of the walk. */
const WIDENING = 1.5;

/** The genomes from which moves take hints: the walk's own past, and the results of earlier coolings. */
export class Mates<G> {
  private readonly past: G[];
  private nextNote: number;

  constructor(
    state: MatesState<G>,
    private readonly results: readonly G[],
  ) {
    this.past = state.past.slice();
    this.nextNote = state.nextNote;
  }

  /** Is told where the walk stands after each trial, and now and then keeps the genome. */
  note(genome: G, trials: number): void {
    if (trials < this.nextNote) return;
    this.nextNote = trials + LEAST_GAP + (WIDENING * trials) / KEPT;
    if (this.past.push(genome) > KEPT) this.past.shift();
  }

  /** @param present - Stands in while there is no other. */
  draw(random: Random, present: G): G {
    const { past, results } = this;
    const i = random.int(past.length + results.length || 1);
    if (i < past.length) return past[i];
    return results.length ? results[i - past.length] : present;
  }

  save(): MatesState<G> {
    return { past: this.past.slice(), nextNote: this.nextNote };
  }
}
