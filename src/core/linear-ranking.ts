/*
 * The order of `sortByFitness` in linear time. It is a file apart so that the default algorithm, which
 * seldom sorts, does not carry it.
 */
import type { Goal } from './goal';
import type { Individual, Population } from './individual';
import { sortByFitness } from './ranking';

/** Below this size, the radix passes cost more than they save. */
const LARGE = 128;

/** The positions of single-precision numbers, least first. Overwrites the numbers. */
function radixOrder(costs: Float32Array): Uint32Array {
  const keys = new Int32Array(costs.buffer);
  let order = new Uint32Array(keys.length);
  let spare = order.slice();
  for (let i = 0; i < keys.length; i++) {
    // The bits then rise with the number.
    keys[i] ^= (keys[i] >> 31) | (1 << 31);
    order[i] = i;
  }
  for (let shift = 0; shift < 32; shift += 8) {
    const starts = new Uint32Array(257);
    for (let i = 0; i < keys.length; i++) starts[((keys[i] >> shift) & 255) + 1]++;
    for (let digit = 1; digit < 256; digit++) starts[digit] += starts[digit - 1];
    for (let i = 0; i < keys.length; i++)
      spare[starts[(keys[order[i]] >> shift) & 255]++] = order[i];
    [order, spare] = [spare, order];
  }
  return order;
}

/** The members' positions, in the order of {@link sortByFitness}. */
export function rankedSlots<F>(population: Population<unknown, F>, goal: Goal<F>): number[] {
  const { cost, compare } = goal;
  if (!cost || goal.front || population.length < LARGE) {
    const slots = population.map(({ fitness }, genome) => ({ genome, fitness }));
    return sortByFitness(slots, goal).map(({ genome }) => genome);
  }
  const fitnesses = population.map(({ fitness }) => fitness);
  const costs = new Float32Array(fitnesses.length);
  for (let slot = 0; slot < costs.length; slot++) costs[slot] = cost(fitnesses[slot]);
  const order = radixOrder(costs);
  // The built-in sort settles what rounding and NaN left open, and is linear on a nearly sorted array.
  return fitnesses
    .map((_, i) => order[i])
    .sort((a, b) => compare(fitnesses[a], fitnesses[b]) || a - b);
}

/** What {@link sortByFitness} returns. */
export function bestFirst<G, F>(population: Population<G, F>, goal: Goal<F>): Individual<G, F>[] {
  if (population.length < LARGE) return sortByFitness(population, goal);
  return rankedSlots(population, goal).map((slot) => population[slot]);
}

/**
 * The best `count` of two populations, in the order of {@link bestFirst} on the two joined. Joining
 * them would take an array large enough for V8 to give it pages of its own, at several times the cost.
 */
export function bestOfBoth<G, F>(
  first: Population<G, F>,
  second: Population<G, F>,
  count: number,
  goal: Goal<F>,
): Individual<G, F>[] {
  const { cost } = goal;
  if (!cost || goal.front || count < LARGE)
    return bestFirst(first.concat(second), goal).slice(0, count);
  const member = (i: number): Individual<G, F> =>
    i < first.length ? first[i] : second[i - first.length];
  const costs = new Float32Array(first.length + second.length);
  for (let i = 0; i < costs.length; i++) {
    const value = cost(member(i).fitness);
    // NaN has no place among the bits, and -0 would sort before an equal 0.
    costs[i] = Number.isNaN(value) ? Infinity : Math.fround(value) + 0;
  }
  const order = radixOrder(costs.slice());
  const slots: number[] = [];
  const cut = costs[order[Math.min(count, order.length) - 1]];
  for (let i = 0; i < order.length && costs[order[i]] <= cut; i++) slots.push(order[i]);
  slots.sort((a, b) => goal.compare(member(a).fitness, member(b).fitness) || a - b);
  return slots.slice(0, count).map(member);
}
