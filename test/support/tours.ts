import fc from 'fast-check';
import { createRandom } from 'allele';

export const inOrder = (length: number) => Array.from({ length }, (_, city) => city);

/** A tour's edges, as sorted texts such as `2-5`. */
export const edgesOf = (tour: readonly unknown[]) =>
  tour.map((city, i) => [city, tour[(i + 1) % tour.length]].sort().join('-')).sort();

export function randomPoints(count: number, seed: number | string = count, side = 0) {
  const random = createRandom(seed);
  const draw = () => (side ? random.int(side) : random.float());
  return inOrder(count).map(() => [draw(), draw()]);
}

/** A symmetric matrix that need not obey the triangle inequality. */
export function randomMatrix(count: number, seed: number, least = 0) {
  const random = createRandom(seed);
  const matrix = inOrder(count).map(() => inOrder(count).fill(0));
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < i; j++) matrix[i][j] = matrix[j][i] = random.between(least, 99);
  }
  return matrix;
}

/** Real points, points on a small grid (so with duplicates and lines), or a matrix. */
export const instances = (min: number, max: number) =>
  fc
    .tuple(fc.integer({ min, max }), fc.nat(), fc.nat(3))
    .map(([count, seed, kind]) =>
      kind < 2
        ? { points: randomPoints(count, seed, 4 * kind) }
        : { matrix: randomMatrix(count, seed, kind === 2 ? 0 : -99) },
    );

/** Held and Karp's dynamic programme. */
export function optimalLength(count: number, distance: (a: number, b: number) => number) {
  const best = new Float64Array(count << count).fill(Infinity);
  best[count] = 0;
  for (let set = 1; set < 1 << count; set += 2) {
    for (let last = 0; last < count; last++) {
      for (let next = 1; next < count; next++) {
        if (set & (1 << next)) continue;
        const slot = (set | (1 << next)) * count + next;
        best[slot] = Math.min(best[slot], best[set * count + last] + distance(last, next));
      }
    }
  }
  const ends = best.subarray(((1 << count) - 1) * count);
  return Math.min(...ends.map((length, last) => length + distance(last, 0)));
}
