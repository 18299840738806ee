import { elementMutation } from '../combinator/element-mutation';
import type { Mutation } from '../core/operators';
import type { Representation } from '../core/representation';
import { nestedBounds } from '../genome/bounds';

/** What the first invalid one of the values should be, such as "row 2 is an array of 8 bits". */
export function firstInvalid(
  noun: string,
  values: readonly unknown[],
  representationAt: (i: number) => Pick<Representation<unknown>, 'validate'>,
): string | undefined {
  for (let i = 0; i < values.length; i++) {
    const wanted = representationAt(i).validate(values[i]);
    if (wanted !== undefined) return `${noun} ${i} is ${wanted}`;
  }
  return undefined;
}

/** The element's own mutation, with its own bounds, on one element of an array. */
export function mutateOneElement<T>(element: Representation<T>): Mutation<readonly T[]> {
  const mutation = elementMutation(element.mutation);
  const bounds = nestedBounds(element.bounds);
  return (genome, { random }) => mutation(genome, { random, bounds });
}
