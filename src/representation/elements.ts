import type { Representation } from '../core/representation';

/** What the first invalid one of the values should be, such as "row 2 is an array of 8 bits". */
export function firstInvalid(
  noun: string,
  values: readonly unknown[],
  { validate }: Pick<Representation<unknown>, 'validate'>,
): string | undefined {
  for (let i = 0; i < values.length; i++) {
    const wanted = validate(values[i]);
    if (wanted !== undefined) return `${noun} ${i} is ${wanted}`;
  }
  return undefined;
}
