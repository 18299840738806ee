/*
 * A child that is crossed and then mutated would be copied twice, which makes a warm run on 1,000
 * bits 40% slower. The tables here let an engine skip the second copy. They go by a function's identity, so a
 * proxy, a wrapper or a user's own operator never takes part, whatever properties it has.
 */
import type { RandomContext } from '../core/context';

/** Mutates a genome that nothing else refers to, with the same draws and result as the mutation. */
export type Edit<G> = (genome: G, context: RandomContext) => G;

const copiers = new WeakSet<object>();
const edits = new WeakMap<object, unknown>();

/** Notes that each child of a crossover is a new array, which the caller may edit. */
export function givingCopies<C extends object>(crossover: C): C {
  copiers.add(crossover);
  return crossover;
}

/** Notes the form that a mutation takes on such an array. */
export function withEdit<M extends object, G>(mutation: M, edit: Edit<G>): M {
  edits.set(mutation, edit);
  return mutation;
}

/** What may stand in for the mutation on the children of this crossover, if anything. */
export function editAfter<G>(crossover: object, mutation: object): Edit<G> | undefined {
  return copiers.has(crossover) ? (edits.get(mutation) as Edit<G> | undefined) : undefined;
}
