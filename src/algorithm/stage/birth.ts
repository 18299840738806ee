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

/** With rates of 0 every child is a copy, and the run must still go on. */
const ATTEMPTS = 20;

/** Breeds one child for a stream. An untouched copy of a parent would waste a slot, so it tries again. */
export function birth<G, F>(
  breed: Breeder<G, F>,
  select: (count: number) => Population<G, F>,
  context: OperatorContext<G, F>,
): Birth<G, F> {
  for (let attempt = 1; ; attempt++) {
    const parents: Individual<G, F>[] = [];
    const work = breed(1, select, context, parents);
    const [genome] = work.next().value as readonly G[];
    if (genome === parents[0].genome && attempt < ATTEMPTS) continue;
    const score = (fitness: F): Individual<G, F> =>
      (work.next([fitness]).value as Individual<G, F>[])[0];
    return { genome, parents, score };
  }
}
