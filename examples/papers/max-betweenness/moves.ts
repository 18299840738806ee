import { asPermutation, type Neighbourhood, type Permutation } from 'allele';
import type { Betweenness } from './problem';

/** For each element, the other two of each of its triples, in pairs. */
function partners({ size, triples }: Betweenness): { ends: number[][]; inward: number[][] } {
  const ends = Array.from({ length: size }, (): number[] => []);
  const inward = Array.from({ length: size }, (): number[] => []);
  for (const [x, y, z] of triples) {
    ends[y].push(x, z);
    inward[x].push(y, z);
    inward[z].push(y, x);
  }
  return { ends, inward };
}

/** 1 if the two differences have opposite signs. There is no branch to mispredict. */
const opposite = (a: number, b: number): number => (a ^ b) >>> 31;

/**
 * Move `from * n + to` takes the element at `from` to position `to`. The others keep their order,
 * so only the triples of that element are read.
 */
export function insertions(instance: Betweenness): Neighbourhood<Permutation> {
  const { size } = instance;
  const { ends, inward } = partners(instance);
  return (genome) => {
    const order = genome.slice();
    const positions = new Int32Array(size);
    order.forEach((element, position) => (positions[element] = position));

    /** The element's triples that hold if it stands just before position `gap`. */
    const holding = (element: number, gap: number): number => {
      const outer = ends[element];
      const inner = inward[element];
      let count = 0;
      for (let i = 0; i < outer.length; i += 2) {
        count += opposite(positions[outer[i]] - gap, positions[outer[i + 1]] - gap);
      }
      for (let i = 0; i < inner.length; i += 2) {
        const middle = positions[inner[i]];
        count += opposite(middle - gap, middle - positions[inner[i + 1]]);
      }
      return count;
    };

    return {
      size: size * size,
      delta(move) {
        const from = (move / size) | 0;
        const to = move % size;
        if (from === to) return NaN;
        return holding(order[from], to > from ? to + 1 : to) - holding(order[from], from);
      },
      apply(move) {
        const from = (move / size) | 0;
        const to = move % size;
        const element = order[from];
        const step = from < to ? 1 : -1;
        for (let i = from; i !== to; i += step) positions[(order[i] = order[i + step])] = i;
        positions[(order[to] = element)] = to;
      },
      genome: () => asPermutation(order.slice()),
    };
  };
}
