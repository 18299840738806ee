import { createMemory, createRandom, minimizing } from 'allele';
import type { Evaluating, Goal, Neighbourhood, SearchContext } from 'allele';

export type Bits = readonly number[];

/** A rugged quadratic function of bits, with the one-flip neighbourhood in each of its forms. */
export function quadratic(length: number, seed = 1, unit = 1) {
  const random = createRandom(seed);
  const weights = Array.from({ length }, () => Array.from({ length }, () => 0));
  for (let i = 0; i < length; i++) {
    for (let j = 0; j <= i; j++) weights[i][j] = weights[j][i] = random.between(-9, 9) * unit;
  }
  const field = (x: Bits, i: number) =>
    weights[i].reduce((sum, w, j) => sum + (j === i ? w : 2 * w * x[j]), 0);
  const fitness = (x: Bits) =>
    x.reduce((sum, a, i) => sum + a * weights[i].reduce((row, w, j) => row + w * x[j], 0), 0);
  const delta = (x: Bits, i: number) => (1 - 2 * x[i]) * field(x, i);
  const flip = (x: Bits, i: number) => x.with(i, 1 - x[i]);
  const rough = (change: number, i: number) => change + (i % 3) * 4 * unit * (i % 2 ? 1 : -1);

  const incremental =
    (estimated: boolean): Neighbourhood<Bits> =>
    (genome) => {
      const x = genome.slice();
      const fields = x.map((_, i) => field(x, i));
      const exact = (i: number) => (1 - 2 * x[i]) * fields[i];
      return {
        size: length,
        estimated,
        delta: (i) => (estimated ? rough(exact(i), i) : exact(i)),
        apply(i) {
          const change = exact(i);
          for (let j = 0; j < length; j++)
            if (j !== i) fields[j] += 2 * weights[i][j] * (1 - 2 * x[i]);
          x[i] ^= 1;
          return change;
        },
        genome: () => x.slice(),
      };
    };
  const copying = (x: Bits) => ({ size: length, neighbour: (i: number) => flip(x, i) });
  const forms: Record<string, Neighbourhood<Bits>> = {
    evaluated: copying,
    exact: (x) => ({ ...copying(x), delta: (i) => delta(x, i) }),
    estimated: (x) => ({ ...copying(x), estimated: true, delta: (i) => rough(delta(x, i), i) }),
    incremental: incremental(false),
    incrementalEstimated: incremental(true),
  };
  return { fitness, delta, flip, forms };
}

export function contextOf(seed = 1, goal: Goal = minimizing): SearchContext {
  const counts = { generation: 0, evaluations: 0, stagnation: 0 };
  return {
    ...counts,
    random: createRandom(seed),
    goal,
    memory: createMemory(),
    expired: () => false,
  };
}

export function drive<G, R>(work: Evaluating<G, number, R>, fitness: (genome: G) => number): R {
  let next = work.next();
  while (!next.done) next = work.next(next.value.map((genome) => fitness(genome)));
  return next.value;
}
