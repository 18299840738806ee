/* What an automatic run remembers of the genomes that it has scored, so that in a small space it scores none twice. */
import { ranksAsFailed, type Goal } from '../../core/goal';
import type { Random } from '../../core/random';
import type { Representation } from '../../core/representation';
import { fingerprinter } from '../../genome/fingerprint';
import { mostGenomesIn } from '../../genome/genome-count';
import type { SmallMove } from '../../local-search/move/small-move';
import { createRandom } from '../../random/create-random';
import { indices, pick } from '../../util/arrays';

/** {@link KnownGenomes} as plain data. A page never changes, so saving copies only the last. */
export interface KnownState<F> {
  readonly pages: readonly { readonly keys: readonly number[]; readonly fitnesses: readonly F[] }[];
  /** `'all'` once no new genome can be found, and `'forgotten'` if the run goes on without a memory. */
  readonly end?: 'all' | 'forgotten';
}

/** A space of up to so many genomes is remembered whole. */
const MOST_IN_SMALL_SPACE = 50_000;
/** Of one with up to so many, the first genomes are remembered, since a short run is likely to have a costly fitness. */
const MOST_IN_MIDDLE_SPACE = 2 ** 40;
const FIRST_GENOMES = 5000;
const PAGE_SIZE = 256;
/** The steps of a walk that looks for a new genome near the best. */
const NEAR_STEPS = 12;
/** Every genome counts as scored after so many random ones, and so many more for each that is known, held no new one. */
const LEAST_TRIES = 2000;
const TRIES_PER_GENOME = 20;

/** The tables of the states that were saved last, so that a step need not build its own. */
const tables = new WeakMap<KnownState<unknown>, Map<number, unknown>>();

/** What the runs on one representation share. */
export interface Space<G> {
  readonly representation: Representation<G>;
  readonly moves: readonly SmallMove<G>[];
  readonly keyOf: (genome: G) => number;
  /** About how many genomes it has at most. */
  readonly size: number;
}

export const spaceOf = <G>(
  representation: Representation<G>,
  moves: readonly SmallMove<G>[],
): Space<G> => ({
  representation,
  moves,
  keyOf: fingerprinter(representation.items),
  size: mostGenomesIn(representation, createRandom(0)),
});

const hasFailures = <F>({ pages }: KnownState<F>, goal: Goal<F>): boolean =>
  pages.some(({ fitnesses }) => fitnesses.some((fitness) => ranksAsFailed(fitness, goal)));

/** The memory without the calls that failed, which may succeed another time. */
export function withoutFailures<F>(state: KnownState<F>, goal: Goal<F>): KnownState<F> {
  if (!hasFailures(state, goal)) return state;
  const pages = state.pages.map(({ keys, fitnesses }) => {
    const kept = indices(keys.length).filter((i) => !ranksAsFailed(fitnesses[i], goal));
    return { keys: pick(keys, kept), fitnesses: pick(fitnesses, kept) };
  });
  return { pages };
}

export class KnownGenomes<G, F> {
  /** True once a long search has found no new genome. The count cannot tell, since one solution may have several genomes. */
  hasAll = false;
  private readonly fitnesses: Map<number, F>;
  private readonly pages: KnownState<F>['pages'][number][];
  private readonly page: { keys: number[]; fitnesses: F[] };

  /** Undefined if the space is too large for a memory to pay, or if a wrapper goes on though all of it is scored. */
  static of<G, F>(
    space: Space<G>,
    state: KnownState<F> = { pages: [] },
  ): KnownGenomes<G, F> | undefined {
    return space.size <= MOST_IN_MIDDLE_SPACE && !state.end
      ? new KnownGenomes(space, state)
      : undefined;
  }

  private constructor(
    private readonly space: Space<G>,
    state: KnownState<F>,
  ) {
    const { pages } = state;
    this.fitnesses =
      (tables.get(state) as Map<number, F> | undefined) ??
      new Map(pages.flatMap(({ keys, fitnesses }) => keys.map((key, i) => [key, fitnesses[i]])));
    tables.delete(state);
    this.pages = pages.slice(0, -1);
    const { keys = [], fitnesses = [] } = pages.at(-1) ?? {};
    this.page = { keys: keys.slice(), fitnesses: fitnesses.slice() };
  }

  get(key: number): F | undefined {
    return this.fitnesses.get(key);
  }

  add(key: number, fitness: F): void {
    if (this.fitnesses.has(key)) return;
    const { keys, fitnesses } = this.page;
    if (keys.length === PAGE_SIZE)
      this.pages.push({ keys: keys.splice(0), fitnesses: fitnesses.splice(0) });
    keys.push(key);
    fitnesses.push(fitness);
    this.fitnesses.set(key, fitness);
  }

  /** A genome that is neither known nor `pending`, if possible near the given one; undefined if there is none. */
  findNew(
    near: G | undefined,
    pending: ReadonlyMap<number, unknown>,
    random: Random,
  ): G | undefined {
    const { representation, moves, keyOf, size } = this.space;
    const count = this.fitnesses.size;
    if (this.hasAll || (pending.size && count + pending.size >= size)) return undefined;
    const context = { random, bounds: representation.bounds };
    let genome = near;
    for (let tries = 0; tries < LEAST_TRIES + TRIES_PER_GENOME * count; tries++) {
      // Random genomes are not equally likely in every representation, so each is followed by a move.
      genome =
        genome !== undefined && (tries < NEAR_STEPS || tries % 2)
          ? random.pick(moves).mutation(genome, context)
          : representation.create(context);
      const key = keyOf(genome);
      if (!this.fitnesses.has(key) && !pending.has(key)) return genome;
    }
    this.hasAll = !pending.size;
    return undefined;
  }

  /** @param isLast - True if this memory is not used again, so that the next may take over its table. */
  save(isLast: boolean, goal: Goal<F>): KnownState<F> {
    if (this.space.size > MOST_IN_SMALL_SPACE && this.fitnesses.size > FIRST_GENOMES)
      return { pages: [], end: 'forgotten' };
    const { keys, fitnesses } = this.page;
    const pages = [...this.pages, { keys: keys.slice(), fitnesses: fitnesses.slice() }];
    const state = { pages };
    // A genome whose call failed may be the optimum, so then the run is not finished.
    if (this.hasAll) return { pages: [], end: hasFailures(state, goal) ? 'forgotten' : 'all' };
    if (isLast) tables.set(state, this.fitnesses);
    return state;
  }
}
