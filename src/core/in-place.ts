/*
 * A child that is crossed and then mutated would be copied twice. The two marks here let an engine
 * skip the second copy. They sit on the functions themselves, so a wrapper or a user's own operator
 * never takes part, and a call from outside never edits its input.
 */
import type { RandomContext } from './context';

/** Mutates a genome that nothing else refers to, with the same draws and result as the mutation. */
export type Edit<G> = (genome: G, context: RandomContext) => G;

export interface InPlaceMarks<G> {
  /** On a crossover: each child is a new array, which the caller may edit. */
  readonly givesCopies?: true;
  /** On a mutation: its form for such an array. */
  readonly edit?: Edit<G>;
}

export function givingCopies<C extends object>(crossover: C): C {
  return Object.assign(crossover, { givesCopies: true });
}

export function withEdit<M extends object, G>(mutation: M, edit: Edit<G>): M {
  return Object.assign(mutation, { edit });
}
