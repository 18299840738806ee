import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  bucketEliminationCrossover,
  createRandom,
  integers,
  solveWeightedConstraints,
  type CostTerm,
} from 'allele';
import { checkCrossover } from 'allele/testing';

const random = createRandom(1);
const total = (terms: CostTerm<number>[], x: readonly number[]) =>
  terms.reduce((sum, term) => sum + term.cost(x), 0);
const product = (domains: number[][]) =>
  domains.reduce<number[][]>(
    (all, domain) => all.flatMap((x) => domain.map((v) => [...x, v])),
    [[]],
  );
const chain: CostTerm<number>[] = [0, 1, 2, 3].map((i) => ({
  scope: [i, i + 1],
  cost: (x) => (x[i] === x[i + 1] ? Infinity : (x[i] * 7 + x[i + 1] * i) % 5),
}));
const representation = integers({ length: 5, min: 0, max: 4 });

it('equals enumeration in any order, and reports infeasibility', () => {
  fc.assert(
    fc.property(fc.nat(), fc.nat(5), (seed, count) => {
      const draw = createRandom(seed);
      const domains = Array.from({ length: count }, () => draw.sample(4, draw.between(1, 3)));
      const terms = Array.from({ length: draw.int(7) }, (): CostTerm<number> => {
        const scope = draw.sample(count, draw.between(0, Math.min(3, count)));
        const table = Array.from({ length: 64 }, () =>
          draw.chance(0.2) ? Infinity : draw.between(-9, 9),
        );
        return { scope, cost: (x) => table[scope.reduce((at, i) => 4 * at + x[i], 0)] };
      });
      const least = Math.min(...product(domains).map((x) => total(terms, x)));
      const best = solveWeightedConstraints({ domains, terms, order: draw.sample(count, count) });
      expect(best?.cost).toBe(least < Infinity ? least : undefined);
      if (best) expect(total(terms, best.values)).toBe(least);
    }),
  );
});

it('gives the worked examples', () => {
  const terms: CostTerm<number>[] = [{ scope: [0, 1], cost: ([x, y]) => Math.abs(x - y) }];
  expect(
    solveWeightedConstraints({
      domains: [
        [1, 2],
        [2, 3],
      ],
      terms,
    })?.values,
  ).toEqual([2, 2]);
  expect(solveWeightedConstraints({ domains: [[], [2]], terms })).toBeUndefined();
  const own = [0, 1].map((i): CostTerm<number> => ({ scope: [i], cost: (x) => x[i] }));
  expect(bucketEliminationCrossover({ terms: own })([1, 5], [4, 2], { random })).toEqual([[1, 2]]);
});

it("makes a child of the parents' genes that is no worse than they are", () => {
  checkCrossover(bucketEliminationCrossover({ terms: chain }), {
    representation,
    invariant: (child, parents) =>
      child.every((gene, i) => parents.some((parent) => parent[i] === gene)) &&
      parents.every((parent) => total(chain, child) <= total(chain, parent)),
  });
});

it('does no worse with more parents, or with a pool', () => {
  for (let trial = 0; trial < 30; trial++) {
    const [a, b, c] = [0, 1, 2].map(() => representation.create({ random }));
    const [two, three, pooled] = [
      {},
      { parentCount: 3 },
      { parentCount: 3, pool: (all) => all.flat() },
    ].map((options) =>
      total(
        chain,
        bucketEliminationCrossover<number>({ terms: chain, ...options })(a, b, {
          random,
          mate: () => c,
        })[0],
      ),
    );
    expect(three).toBeLessThanOrEqual(two);
    expect(pooled).toBeLessThanOrEqual(three);
  }
});

it('falls back if every child is forbidden', () => {
  const a = [1, 1, 1, 1, 1];
  expect(bucketEliminationCrossover({ terms: chain })(a, a, { random })).toEqual([a, a]);
  expect(
    bucketEliminationCrossover({ terms: chain, fallback: () => [[0]] })(a, a, { random }),
  ).toEqual([[0]]);
});

it.each([
  [{ domains: [[1]], terms: [{ scope: [1], cost: () => 0 }] }, /terms\[0\].scope must be .* got 1/],
  [{ domains: [[1]], terms: [{ scope: [0], cost: () => NaN }] }, /a cost must be .* got NaN/],
  [{ domains: [[1], [1]], terms: [], order: [0, 0] }, /order must be each position/],
  [
    { domains: Array(30).fill([0, 1]), terms: [{ scope: [...Array(30).keys()], cost: () => 0 }] },
    /size of a table/,
  ],
])('refuses a bad problem %#', (problem, message) => {
  expect(() => solveWeightedConstraints(problem)).toThrow(message);
});

it('refuses bad options and parents', () => {
  expect(() => bucketEliminationCrossover({ terms: chain, parentCount: 1 })).toThrow(/parentCount/);
  expect(() => bucketEliminationCrossover({ terms: [] })([1], [1, 2], { random })).toThrow(
    /length/,
  );
});
