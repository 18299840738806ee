import { tabulate, tabulateIntegers } from '../../util/arrays';

/** A {@link Memo} as plain data. */
export interface MemoState<F> {
  readonly visited: readonly number[];
  readonly scored: readonly number[];
  readonly fitnesses: readonly (F | undefined)[];
}

/** Slots for the genomes visited and those scored. More recall more, but every generation copies them. */
const VISITS = 512;
const SCORES = 2048;

/**
 * What a walk remembers of recent genomes, by their hashes. A newer genome may push out an older one.
 * Two genomes may share a hash, so what it recalls is only a hint.
 */
export class Memo<F> {
  private readonly visited: number[];
  private readonly scored: number[];
  private readonly fitnesses: (F | undefined)[];

  constructor(state?: MemoState<F>) {
    this.visited = state?.visited.slice() ?? tabulateIntegers(VISITS, () => 0);
    this.scored = state?.scored.slice() ?? tabulateIntegers(SCORES, () => 0);
    this.fitnesses = state?.fitnesses.slice() ?? tabulate(SCORES, () => undefined);
  }

  /** Notes that the walk stands on a genome, and says whether it has not done so lately. */
  isFirstVisit(hash: number): boolean {
    const slot = (hash >>> 2) % VISITS;
    const isFirst = this.visited[slot] !== hash;
    this.visited[slot] = hash;
    return isFirst;
  }

  note(hash: number, fitness: F): void {
    const slot = (hash >>> 2) % SCORES;
    this.scored[slot] = hash;
    this.fitnesses[slot] = fitness;
  }

  recall(hash: number): F | undefined {
    const slot = (hash >>> 2) % SCORES;
    return this.scored[slot] === hash ? this.fitnesses[slot] : undefined;
  }

  save(): MemoState<F> {
    const { visited, scored, fitnesses } = this;
    return { visited: visited.slice(), scored: scored.slice(), fitnesses: fitnesses.slice() };
  }
}
