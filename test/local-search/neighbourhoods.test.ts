import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  bitFlipMutation,
  bitFlipNeighbourhood,
  bits,
  createRandom,
  insertionNeighbourhood,
  integers,
  inversionNeighbourhood,
  mutationNeighbourhood,
  permutation,
  swapNeighbourhood,
  transferNeighbourhood,
  type CopyingMoves,
  type Neighbourhood,
} from 'allele';
import { checkNeighbourhood } from 'allele/testing';
import { quadratic, type Bits } from './problem';

const sum = (values: Bits) => values.reduce((a, b) => a + b, 0);
const weighted = (order: Bits) => sum(order.map((x, i) => x * i));
const open = (neighbourhood: Neighbourhood<Bits>, genome: Bits) =>
  neighbourhood(genome, { random: createRandom(1) }) as CopyingMoves<Bits>;

function neighbours(neighbourhood: Neighbourhood<Bits>, genome: Bits): Bits[] {
  const moves = open(neighbourhood, genome);
  return Array.from({ length: moves.size }, (_, move) => moves.neighbour(move)).filter((g) => !!g);
}

test('each neighbour appears once', () => {
  for (let n = 1; n <= 7; n++) {
    const genome = Array.from({ length: n }, (_, i) => i);
    const counts: [Neighbourhood<Bits>, number][] = [
      [swapNeighbourhood(), (n * (n - 1)) / 2],
      [inversionNeighbourhood(), (n * (n - 1)) / 2],
      [insertionNeighbourhood(), (n - 1) ** 2],
    ];
    for (const [neighbourhood, count] of counts) {
      const all = neighbours(neighbourhood, genome);
      expect([all.length, new Set([genome, ...all].map(String)).size]).toEqual([count, count + 1]);
    }
  }
});

test('a delta is given the positions of its move', () => {
  const options = { representation: (size: number) => permutation(size), fitness: weighted };
  checkNeighbourhood(swapNeighbourhood({ delta: (p, i, j) => (p[i] - p[j]) * (j - i) }), options);
  checkNeighbourhood(
    inversionNeighbourhood({
      delta: (p, i, j) => sum(p.slice(i, j + 1).map((x, k) => x * (j - i - 2 * k))),
    }),
    options,
  );
  checkNeighbourhood(
    insertionNeighbourhood({
      delta: (p, i, j) =>
        p[i] * (j - i) + (i < j ? -sum(p.slice(i + 1, j + 1)) : sum(p.slice(j, i))),
    }),
    options,
  );
  checkNeighbourhood(bitFlipNeighbourhood({ delta: (x, i) => (1 - 2 * x[i]) * i }), {
    representation: bits,
    fitness: weighted,
  });
  checkNeighbourhood(mutationNeighbourhood({ mutation: bitFlipMutation() }), {
    representation: bits,
  });
});

test('an insertion drops what the move back adds', () => {
  const genome = [0, 1, 2, 3, 4];
  const moves = open(insertionNeighbourhood(), genome);
  for (let move = 0; move < moves.size; move++) {
    const there = moves.neighbour(move);
    if (!there) continue;
    const back = open(insertionNeighbourhood(), there);
    const undo = Array.from({ length: back.size }, (_, m) => m).find(
      (m) => `${back.neighbour(m)}` === `${genome}`,
    );
    expect(back.adds!(undo!)).toBe(moves.drops!(move));
  }
});

test('the transfers are all the vectors of equal sum, within bounds, at a distance of 2k', () => {
  const box = Array.from({ length: 4 ** 4 }, (_, n) =>
    [0, 2, 4, 6].map((shift) => (n >> shift) & 3),
  );
  const cases = fc.property(
    fc.constantFrom(...box),
    fc.integer({ min: 1, max: 3 }),
    (genome, count) => {
      const expected = box.filter(
        (x) =>
          sum(x) === sum(genome) && sum(x.map((v, i) => Math.abs(v - genome[i]))) === 2 * count,
      );
      const found = neighbours(transferNeighbourhood({ count, min: 0, max: 3 }), genome);
      expect(found.map(String).sort()).toEqual(expected.map(String).sort());
    },
  );
  fc.assert(cases);
});

test('a transfer takes its deltas from the terms, and its bounds from the representation', () => {
  const term = (value: number, i: number) => Math.abs(value / (i + 0.7) - 1);
  checkNeighbourhood(transferNeighbourhood({ count: 2, term }), {
    representation: (length) => integers({ length, min: 1, max: 5 }),
    fitness: (x) => sum(x.map(term)),
    invariant: (neighbour, genome) => sum(neighbour) === sum(genome),
    maxSize: 6,
  });
  const moves = open(transferNeighbourhood(), [4, 7]);
  const back = open(transferNeighbourhood(), [3, 8]);
  expect([moves.neighbour(1), back.neighbour(2)].map(String)).toEqual(['3,8', '4,7']);
  expect(new Set(back.adds!(2) as number[])).toEqual(new Set(moves.drops!(1) as number[]));
});

test('checkNeighbourhood accepts each form of moves, and catches their faults', () => {
  const { fitness, forms } = quadratic(6);
  const options = { representation: bits(6), fitness, runs: 10 };
  for (const neighbourhood of Object.values(forms)) checkNeighbourhood(neighbourhood, options);
  const faulty = (change: (moves: object, genome: Bits) => object) => () =>
    checkNeighbourhood((x, context) => {
      const moves = forms.incremental(x, context);
      return { ...moves, ...change(moves, x) };
    }, options);
  const stale = (_: object, x: Bits) => ({ delta: open(forms.exact, x).delta });
  expect(faulty(stale)).toThrow(/a delta equals full evaluation/);
  expect(faulty(() => ({ genome: () => [2] }))).toThrow(/a neighbour is an array of 6 bits/);
  expect(faulty(() => ({ delta: () => undefined }))).toThrow(/a delta is a number/);
});
