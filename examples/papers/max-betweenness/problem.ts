import type { Random } from 'allele';
import { readLines } from '../../shared/tokens';

/** Holds if its middle element stands between the other two. Elements count from 0. */
export type Triple = readonly [number, number, number];

export interface Betweenness {
  readonly size: number;
  readonly triples: readonly Triple[];
}

export const MAX_ELEMENTS = 10_000;
export const MAX_TRIPLES = 200_000;

/** A line with n and m, and then a line for each triple, with elements from 1 to n. */
export function readBetweenness(bytes: Uint8Array): Betweenness {
  const [header, ...lines] = readLines(bytes, { comment: /#.*$/ });
  const size = header.count('the number of elements', MAX_ELEMENTS);
  const count = header.count('the number of triples', MAX_TRIPLES, 0);
  header.end('the numbers of elements and triples, which make the first line');
  if (lines.length !== count)
    header.fail(`the number of triples is ${count}, but ${lines.length} follow`);
  const triples = lines.map((line): Triple => {
    const [x, y, z] = line.integers(3, 'an element', { min: 1, max: size });
    line.end('the three elements');
    if (x === y || y === z || x === z)
      line.fail(`a triple needs three different elements, got ${x} ${y} ${z}`);
    return [x - 1, y - 1, z - 1];
  });
  return { size, triples };
}

/** Different ordered triples of different elements. If `planted`, a hidden order satisfies all. */
export function drawBetweenness(
  size: number,
  count: number,
  planted: boolean,
  random: Random,
): Betweenness {
  const possible = (size * (size - 1) * (size - 2)) / (planted ? 3 : 1);
  if (count > possible)
    throw new Error(`--triples must be at most ${possible} for ${size} elements, got ${count}`);
  const hidden = random.shuffle(Array(size).keys());
  const triples = new Map<string, Triple>();
  while (triples.size < count) {
    const [x, y, z] = random.sample(size, 3);
    if (!planted || x < y === y < z)
      triples.set(`${x} ${y} ${z}`, [hidden[x], hidden[y], hidden[z]]);
  }
  return { size, triples: [...triples.values()] };
}

/** How many triples hold, given the position of each element. */
export function countSatisfied({ triples }: Betweenness, positions: ArrayLike<number>): number {
  let count = 0;
  for (const triple of triples) {
    const middle = positions[triple[1]];
    count += +(positions[triple[0]] < middle === middle < positions[triple[2]]);
  }
  return count;
}

/** Turns an order into the position of each element, and the other way round. */
export function inverse(order: readonly number[]): number[] {
  const positions = order.slice();
  order.forEach((element, position) => (positions[element] = position));
  return positions;
}
