import type { OperatorContext } from '../../core/context';
import type { Individual, Population } from '../../core/individual';
import type { Breeder } from './breeder';

/** One child that waits for its fitness. */
export interface Birth<G, F> {
  readonly genome: G;
  readonly parents: Population<G, F>;
  /** Gives the scored child, and answers the operators that asked for feedback. */
  readonly score: (fitness: F) => Individual<G, F>;
}

/** In a small space, or with rates of 0, every child may be a copy, and the run must still go on. */
const ATTEMPTS = 10;

/**
 * Breeds one child for a stream. An untouched copy of a parent would waste a slot, as would a genome that
 * `isKnown`, so it tries again.
 */
export function birth<G, F>(
  breed: Breeder<G, F>,
  select: (count: number) => Population<G, F>,
  context: OperatorContext<G, F>,
  isKnown?: (genome: G) => boolean,
): Birth<G, F> {
  for (let attempt = 1; ; attempt++) {
    const parents: Individual<G, F>[] = [];
    const work = breed(1, select, context, parents);
    const [genome] = work.next().value as readonly G[];
    if (attempt < ATTEMPTS && (genome === parents[0].genome || isKnown?.(genome))) continue;
    const score = (fitness: F): Individual<G, F> =>
      (work.next([fitness]).value as Individual<G, F>[])[0];
    return { genome, parents, score };
  }
}
