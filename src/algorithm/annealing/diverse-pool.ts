import type { BoundsContext, SelectionContext } from '../../core/context';
import type { Goal } from '../../core/goal';
import type { Individual, Population } from '../../core/individual';
import type { Crossover, Distance } from '../../core/operators';
import type { Representation } from '../../core/representation';
import { uniformPartiallyMatchedCrossover } from '../../crossover/permutation/uniform-partially-matched-crossover';
import { uniformPrecedencePreservingCrossover } from '../../crossover/permutation/uniform-precedence-preserving-crossover';
import { meanDistance } from '../../distance/mean-distance';
import { trustedStructure } from '../../genome/structure';
import { clearing } from '../../replacement/by-distance/clearing';
import { contest } from '../../selection/contest';

/** The first radius, as a share of the members' mean distance. A wider one keeps more variety, and worse members. */
const FIRST_RADIUS = 0.4;
/** Even at the end, a copy of a member lies within the radius. */
const LEAST_RADIUS = 1e-9;
/** A child nearer to a parent than this share of the parents' distance would only cool into that parent again. */
const NEAR_COPY = 1 / 4;
/** Parents that are much alike may have no other child. */
const MOST_RETRIES = 5;

/** The results of earlier coolings, kept apart by a distance that shrinks as the budget is spent. */
export interface DiversePool<G, F> {
  /** The pool with a newcomer. In a full pool, it must beat the members near it. */
  offer(
    pool: Population<G, F>,
    newcomer: Individual<G, F>,
    size: number,
    spent: number,
    goal: Goal<F>,
  ): Population<G, F>;
  /** A child of two members, and if possible not a near copy of either. */
  child(pool: Population<G, F>, context: SelectionContext<F>): G;
}

/** Which of adjacency, position and precedence matters in an order is not known, so each has a crossover. */
function crossoversOf<G>(representation: Representation<G>): Crossover<G, BoundsContext>[] {
  if (trustedStructure(representation)?.kind !== 'order') return [representation.crossover];
  const others = [uniformPartiallyMatchedCrossover(), uniformPrecedencePreservingCrossover()];
  return [representation.crossover, ...(others as unknown as Crossover<G>[])];
}

export function diversePool<G, F>(
  representation: Representation<G>,
  distance: Distance<G>,
): DiversePool<G, F> {
  const crossovers = crossoversOf(representation);
  return {
    offer(pool, newcomer, size, spent, goal) {
      if (pool.length < size) return [...pool, newcomer];
      const radius = Math.max(
        LEAST_RADIUS,
        pool.length > 1 ? FIRST_RADIUS * (1 - spent) * meanDistance(pool, distance) : 0,
      );
      return clearing({ distance, radius })(pool, [newcomer], { goal });
    },
    child(pool, context) {
      const { random } = context;
      const first = contest(pool, 2, context);
      const [a, b] = [
        first,
        random.pick(pool.length > 1 ? pool.filter((other) => other !== first) : pool),
      ].map(({ genome }) => genome);
      const least = distance(a, b) * NEAR_COPY;
      for (let tries = 0; ; tries++) {
        const [child = a] = random.pick(crossovers)(a, b, {
          random,
          bounds: representation.bounds,
        });
        if (tries === MOST_RETRIES || Math.min(distance(child, a), distance(child, b)) >= least)
          return child;
      }
    },
  };
}
