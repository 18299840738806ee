import { solveAssignment, type Mutation, type Neighbourhood } from 'allele';
import { costOf, type Assignment, type Cube } from './problem';

/** The change of cost when the positions `p < q` swap, or NaN if they lie in different halves. */
export function swapDelta(cube: Cube): (genome: Assignment, p: number, q: number) => number {
  const { size, costs } = cube;
  return (genome, p, q) => {
    if (p < size !== q < size) return NaN;
    const a = p < size ? p : p - size;
    const b = q < size ? q : q - size;
    const ofA = (a * size + genome[a]) * size + genome[size + a] - size;
    const ofB = (b * size + genome[b]) * size + genome[size + b] - size;
    const shift = (genome[q] - genome[p]) * (p < size ? size : 1);
    return costs[ofA + shift] - costs[ofA] + (costs[ofB - shift] - costs[ofB]);
  };
}

/** Two triples exchange their j, their k, or both, which is to exchange their i. */
export function exchanges({ size, costs }: Cube): Neighbourhood<Assignment> {
  // A move packs its two triples, and a bit each for j and k.
  const moves: number[] = [];
  for (let a = 0; a < size; a++)
    for (let b = 0; b < a; b++)
      for (const kind of [1, 2, 3]) moves.push((a << 16) | (b << 2) | kind);
  return (start) => {
    const genome = start.slice();
    const places = Int32Array.from(
      { length: size },
      (_, i) => (i * size + genome[i] - 1) * size + genome[size + i],
    );
    const shiftOf = (a: number, b: number, kind: number): number =>
      (kind & 1) * size * (genome[b] - genome[a]) +
      (kind >> 1) * (genome[size + b] - genome[size + a]);
    return {
      size: moves.length,
      delta(move) {
        const a = moves[move] >> 16;
        const b = (moves[move] & 0xffff) >> 2;
        const shift = shiftOf(a, b, moves[move] & 3);
        return (
          costs[places[a] + shift] -
          costs[places[a]] +
          (costs[places[b] - shift] - costs[places[b]])
        );
      },
      apply(move) {
        const [a, b, kind] = [moves[move] >> 16, (moves[move] & 0xffff) >> 2, moves[move] & 3];
        const shift = shiftOf(a, b, kind);
        places[a] += shift;
        places[b] -= shift;
        if (kind & 1) [genome[a], genome[b]] = [genome[b], genome[a]];
        if (kind & 2) [genome[size + a], genome[size + b]] = [genome[size + b], genome[size + a]];
      },
      genome: () => genome.slice(),
    };
  };
}

/** One move, which keeps the pairs of two indices and deals out the third, `axis`, at least cost. */
export function reassignment(cube: Cube, axis: 'i' | 'j' | 'k'): Neighbourhood<Assignment> {
  const { size, costs } = cube;
  const rows = Array.from({ length: size }, () => new Float64Array(size));
  const stride = { i: size * size, j: size, k: 1 }[axis];
  const neighbour = (genome: Assignment): Assignment => {
    rows.forEach((row, i) => {
      const j = axis === 'j' ? 0 : genome[i];
      const k = axis === 'k' ? 0 : genome[size + i] - size;
      const first = ((axis === 'i' ? 0 : i) * size + j) * size + k;
      for (let x = 0; x < size; x++) row[x] = costs[first + x * stride];
    });
    const next = genome.slice();
    solveAssignment(rows)?.forEach((x, i) => {
      if (axis === 'j') next[i] = x;
      else if (axis === 'k') next[size + i] = size + x;
      else [next[x], next[size + x]] = [genome[i], genome[size + i]];
    });
    return next;
  };
  return (genome) => ({ size: 1, neighbour: () => neighbour(genome) });
}

/** Swaps a triple into the assignment: the cheapest of n drawn at random for a random i. */
export function cheapTripleMutation(cube: Cube): Mutation<Assignment> {
  const { size } = cube;
  return (genome, { random }) => {
    const i = random.int(size);
    const { j, k } = Array.from({ length: size }, () => ({
      j: random.int(size),
      k: random.int(size),
    })).reduce((a, b) => (costOf(cube, i, b.j, b.k) < costOf(cube, i, a.j, a.k) ? b : a));
    const next = genome.slice();
    next[genome.indexOf(j)] = genome[i];
    next[genome.indexOf(size + k)] = genome[size + i];
    [next[i], next[size + i]] = [j, size + k];
    return next;
  };
}
