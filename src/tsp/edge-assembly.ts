import { checkInteger } from '../core/check';
import { Assembler } from '../crossover/tour/assembler';
import type { TspInput } from './instance';
import { userGraph } from './network/city-map';
import { checkESet, parentsIn, type ParentTours } from './solver/parent-tours';
import { toPlainInstance } from './to-instance';
import { checkTour } from './tour-length';

/**
 * The steps of edge assembly crossover on two tours, A and B. A child is made in A's place and taken
 * back again, at a cost that follows the edges changed and the subtours merged.
 *
 * @category TSP
 */
export interface EdgeAssembly extends ParentTours {
  /** Takes copies of two parents, in O(n) time. Call it first. */
  pair(a: ArrayLike<number>, b: ArrayLike<number>): void;
  /** The cities of each subtour into which an E-set breaks A, smallest first. */
  subtours(eSet: readonly number[]): number[][];
  /**
   * Makes the child of an E-set, in place of any earlier child, and gives its length less that of A.
   * The smallest subtour is merged first, by the cheapest exchange with a near city.
   */
  apply(eSet: readonly number[]): number;
  /** Goes back to A. */
  undo(): void;
  /** The present child, or A, in O(n) time. */
  tour(): number[];
}

/**
 * The parts of EAX that {@link solveTsp} runs on, for a scheme of your own.
 *
 * Source: Nagata 2006.
 *
 * @example
 * ```ts
 * import { createRandom } from 'allele';
 * import { edgeAssembly } from 'allele/tsp';
 *
 * const eax = edgeAssembly([[0, 0], [1, 0], [2, 0], [2, 1], [1, 1], [0, 1]]);
 * eax.pair([0, 1, 4, 3, 2, 5], [0, 1, 2, 3, 4, 5]);
 * eax.abCycles(createRandom(1)).forEach((cycle, index) => {
 *   console.log(cycle, eax.apply([index]), eax.tour());
 * });
 * ```
 * @category TSP
 */
export function edgeAssembly(input: TspInput): EdgeAssembly {
  const instance = toPlainInstance('edgeAssembly', input);
  const assembler = new Assembler(userGraph('edgeAssembly', instance));
  const { abCycles, position } = parentsIn(assembler);

  function paired(step: string): Assembler {
    if (!assembler.a.order.length) throw new Error(`edgeAssembly: call pair(a, b) before ${step}`);
    return assembler;
  }

  function checked(step: string, eSet: readonly number[]): readonly number[] {
    checkESet(`edgeAssembly: ${step}`, eSet, paired(step).cycles.length);
    return eSet;
  }

  return {
    pair(a, b) {
      for (const tour of [a, b]) checkTour('edgeAssembly: pair', tour, instance.dimension);
      assembler.pair(Int32Array.from(a), Int32Array.from(b));
    },
    abCycles(random, options) {
      paired('abCycles');
      return abCycles(random, options);
    },
    position(city) {
      paired('position');
      checkInteger('edgeAssembly: position', 'city', city, 0, instance.dimension - 1);
      return position(city);
    },
    subtours: (eSet) => assembler.split(checked('subtours', eSet)),
    apply: (eSet) => assembler.apply(checked('apply', eSet)),
    undo: () => assembler.undo(),
    tour: () => Array.from(paired('tour').a.walk()),
  };
}
