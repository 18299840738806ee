import { checkNumber, refuse } from '../core/check';

/**
 * A 0-1 knapsack with one or more capacities (MKP). No number is negative, and loads are exact if
 * the weights are whole numbers.
 *
 * @category Constraints
 */
export interface Knapsack {
  /** What each of the items 0..n-1 earns. */
  readonly profits: readonly number[];
  /** For each capacity, what each item uses of it. */
  readonly weights: readonly (readonly number[])[];
  readonly capacities: readonly number[];
}

/** Refuses anything but `length` finite numbers of at least 0. */
export function checkAmounts(caller: string, name: string, list: unknown, length?: number): void {
  if (!Array.isArray(list)) refuse(caller, name, 'an array of numbers', list);
  if (list.length !== (length ?? list.length))
    refuse(caller, `the length of ${name}`, `${length}`, list.length);
  const each = `each of ${name}`;
  for (const amount of list) checkNumber(caller, each, amount, 0);
}

export function checkKnapsack(caller: string, knapsack: Knapsack): void {
  checkAmounts(caller, 'profits', knapsack?.profits);
  const { profits, weights, capacities } = knapsack;
  checkAmounts(caller, 'capacities', capacities);
  if (!Array.isArray(weights) || weights.length !== capacities.length)
    refuse(caller, 'weights', `${capacities.length} arrays, one for each capacity`, weights);
  for (const [i, row] of weights.entries())
    checkAmounts(caller, `weights[${i}]`, row, profits.length);
}
