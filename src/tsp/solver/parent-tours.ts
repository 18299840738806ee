import { checkBoolean, checkInteger, checkOptions, refuse } from '../../core/check';
import type { Random } from '../../core/random';
import type { Assembler } from '../../crossover/tour/assembler';

/**
 * Options of {@link ParentTours.abCycles}.
 *
 * @category TSP
 */
export interface AbCycleOptions {
  /** Stops at this many cycles. Default: no limit. */
  readonly limit?: number;
  /**
   * Lets a cycle pass along an edge that both parents have, so that a child can drop it. This finds
   * optima more often with single cycles. Default: false.
   */
  readonly sharedEdges?: boolean;
}

/**
 * Two parent tours, A and B, as a choice of E-sets sees them.
 *
 * @category TSP
 */
export interface ParentTours {
  /**
   * Splits the edges that the parents do not share into AB-cycles, at random. A cycle lists its
   * cities: the first two are joined in A, the second and third in B, and so on round. E-sets are
   * indices into the last list that this gave.
   */
  abCycles(random: Random, options?: AbCycleOptions): readonly (readonly number[])[];
  /** A city's index in tour A. */
  position(city: number): number;
}

export function parentsIn(assembler: Assembler): ParentTours {
  return {
    abCycles(random, options = {}) {
      checkOptions('abCycles', options, ['limit', 'sharedEdges']);
      const { limit = Infinity, sharedEdges = false } = options;
      if (limit !== Infinity) checkInteger('abCycles', 'limit', limit);
      checkBoolean('abCycles', 'sharedEdges', sharedEdges);
      return assembler.abCycles(random, limit, sharedEdges);
    },
    position: (city) => assembler.a.position[city],
  };
}

/** Refuses anything but different indices of the last AB-cycles traced. */
export function checkESet(caller: string, eSet: readonly number[], cycles: number): void {
  const valid =
    Array.isArray(eSet) &&
    eSet.every((index) => index >>> 0 === index && index < cycles) &&
    (eSet.length < 2 || new Set(eSet).size === eSet.length);
  if (!valid) refuse(caller, 'an E-set', `different indices of the ${cycles} AB-cycles`, eSet);
}
