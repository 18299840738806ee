import type { Betweenness } from './problem';

/**
 * The most triples that can hold, for up to about 20 elements. Placing y after a set of elements
 * satisfies each triple (x, y, z) with exactly one of x and z in the set, whatever its order.
 */
export function optimum({ size, triples }: Betweenness): number {
  const around = Array.from({ length: size }, (_, y) =>
    triples.filter((triple) => triple[1] === y),
  );
  const best = new Int32Array(1 << size);
  for (let set = 0; set < best.length; set++) {
    for (let y = 0; y < size; y++) {
      if (set & (1 << y)) continue;
      let count = best[set];
      for (const triple of around[y]) count += ((set >> triple[0]) ^ (set >> triple[2])) & 1;
      best[set | (1 << y)] = Math.max(best[set | (1 << y)], count);
    }
  }
  return best[best.length - 1];
}
