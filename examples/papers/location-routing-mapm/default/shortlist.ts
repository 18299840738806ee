import { bits, cachedFitness, evolve, feasibleFirst, hallOfFame, minimizing } from 'allele';
import { muPlusLambda, withoutDuplicates, type ConstrainedFitness } from 'allele';
import type { Network } from '../network';

const opened = (genome: readonly number[]): number[] => [...genome.keys()].filter((i) => genome[i]);

/**
 * Opening costs, and each customer's share of a full vehicle's drive from its depot and back. Those
 * with most to lose by a second choice go first, and a demand may be divided.
 */
function estimate(network: Network, open: readonly number[]): ConstrainedFitness {
  const room = Array.from(network.capacities);
  const stock = open.reduce((sum, depot) => sum + room[depot], 0);
  const violation = open.length ? network.loadOf(network.customers) - stock : Infinity;
  if (violation > 0) return { value: 0, violation };
  const choices = network.customers.map((customer) => {
    const away = (depot: number): number => network.fromDepot(depot, customer);
    const depots = open.toSorted((a, b) => away(a) - away(b));
    return { customer, depots, regret: away(depots[1] ?? depots[0]) - away(depots[0]) };
  });
  let value = open.reduce((sum, depot) => sum + network.openings[depot], 0);
  for (const { customer, depots } of choices.sort((a, b) => b.regret - a.regret)) {
    let left = network.demands[customer];
    for (let i = 0; left > 0 && i < depots.length; i++) {
      const part = Math.min(left, room[depots[i]]);
      value += (2 * network.fromDepot(depots[i], customer) * part) / network.vehicleCapacity;
      room[depots[i]] -= part;
      left -= part;
    }
  }
  return { value, violation: 0 };
}

/** Up to `size` sets of depots with room for all the demand, the most promising first. */
export function shortlist(
  network: Network,
  size: number,
  seed: number,
  seconds: number,
): number[][] {
  const goal = feasibleFirst(minimizing);
  const { population, best } = evolve({
    representation: bits(network.depots.length),
    goal,
    fitness: cachedFitness((genome: readonly number[]) => estimate(network, opened(genome))),
    populationSize: size,
    initial: [network.depots.map(() => 1)],
    replacement: withoutDuplicates(muPlusLambda()),
    stop: { generations: 20 + 3 * network.depots.length, seconds },
    seed,
  });
  return hallOfFame([best, ...population], { size, goal })
    .filter(({ fitness }) => fitness.violation <= 0)
    .map(({ genome }) => opened(genome));
}
