import type { Knapsack } from 'allele';
import { ensure } from '../../runner';

/** The profit of the chosen items, if they fit. */
export function checkItems(
  { profits, weights, capacities }: Knapsack,
  items: readonly number[],
): number {
  ensure(new Set(items).size === items.length, 'an item is chosen twice');
  for (const item of items) ensure(item in profits, `there is no item ${item}`);
  capacities.forEach((capacity, i) => {
    const load = items.reduce((sum, item) => sum + weights[i][item], 0);
    ensure(load <= capacity, `capacity ${i} is ${capacity}, but its load is ${load}`);
  });
  return items.reduce((sum, item) => sum + profits[item], 0);
}
