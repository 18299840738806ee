import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  adjacentSwapPath,
  bits,
  createRandom,
  genePath,
  grasp,
  greedyConstruction,
  hammingDistance,
  kendallTauDistance,
  minimizing,
  pathRelinking,
  run,
  swapPath,
  type GreedyConstructionOptions,
  type Path,
} from 'allele';
import { offer } from '../../src/local-search/search/elite-pool';
import { contextOf, drive, quadratic, type Bits } from './problem';

const weighted = (order: Bits) => order.reduce((sum, x, i) => sum + x * i * i, 0);
const delta = (p: Bits, i: number, j: number) => (p[i] - p[j]) * (j * j - i * i);
const scored = (genome: Bits) => ({ genome, fitness: weighted(genome) });
const pairs = fc
  .tuple(fc.array(fc.nat(5), { maxLength: 7 }), fc.nat())
  .map(([genome, seed]) => [genome, createRandom(seed).shuffle(genome)]);

function follow(path: Path<Bits>, from: Bits, guide: Bits): Bits[] {
  const context = contextOf();
  const visited = [from];
  for (let moves = path(guide)(from, context); moves.size;) {
    if ('apply' in moves) {
      moves.apply(0);
      visited.push(moves.genome());
    } else {
      visited.push(moves.neighbour(0)!);
      moves = path(guide)(visited.at(-1)!, context);
    }
  }
  return visited;
}

test('each step of a path comes nearer, and the last is the guide', () => {
  const cases: [Path<Bits>, (a: Bits, b: Bits) => number][] = [
    [genePath(), hammingDistance()],
    [swapPath(), hammingDistance()],
    [adjacentSwapPath(), kendallTauDistance()],
    [adjacentSwapPath({ delta }), kendallTauDistance()],
  ];
  fc.assert(
    fc.property(pairs, ([from, guide]) => {
      for (const [path, distance] of cases) {
        const gaps = follow(path, from, guide).map((genome) => distance(genome, guide));
        expect(gaps.every((gap, i) => !i || gap < gaps[i - 1])).toBe(true);
        expect(gaps.at(-1)).toBe(0);
      }
    }),
  );
  expect(() => follow(swapPath(), [1, 2], [2, 3])).toThrow(/swapPath: /);
});

test('relinking returns the best strictly inside the path, and both ways is the better of the two', () => {
  const relink = (path: Path<Bits>, direction: 'forward' | 'backward' | 'both', [a, b]: Bits[]) =>
    drive(pathRelinking({ path, direction })(scored(a), scored(b), contextOf()), weighted);
  const bestInside = (a: Bits, b: Bits) =>
    Math.min(...follow(adjacentSwapPath(), a, b).slice(1, -1).map(weighted));
  fc.assert(
    fc.property(pairs, (ends) => {
      const [forward, backward] = [bestInside(ends[0], ends[1]), bestInside(ends[1], ends[0])];
      for (const path of [adjacentSwapPath<Bits>(), adjacentSwapPath({ delta })]) {
        expect(relink(path, 'forward', ends)?.fitness ?? Infinity).toBe(forward);
        expect(relink(path, 'backward', ends)?.fitness ?? Infinity).toBe(backward);
        expect(relink(path, 'both', ends)?.fitness ?? Infinity).toBe(Math.min(forward, backward));
      }
      const gene = genePath<number>({ delta: (x, i, value) => (value - x[i]) * i * i });
      for (const path of [swapPath({ delta }), gene]) {
        const found = relink(path, 'both', ends);
        if (found) expect(found).toEqual(scored(found.genome));
        expect(ends).not.toContainEqual(found?.genome);
      }
    }),
  );
});

test('a candidate list holds what its size or threshold allows', () => {
  const costs = [5, 1, Infinity, 3, 1, NaN, 9];
  function firstPicks(options: Omit<GreedyConstructionOptions<number>, 'begin'>): number[] {
    const construct = greedyConstruction({
      ...options,
      begin() {
        let picked = -1;
        return {
          size: costs.length,
          cost: (candidate) => (picked < 0 ? costs[candidate] : Infinity),
          add: (candidate) => (picked = candidate),
          genome: () => picked,
        };
      },
    });
    const context = contextOf();
    return [...new Set(Array.from({ length: 100 }, () => construct(context)))].sort();
  }
  expect(firstPicks({ size: 1 })).toEqual([1]);
  expect(firstPicks({ size: 3 })).toEqual([1, 3, 4]);
  expect(firstPicks({ size: (allowed) => allowed - 1 })).toEqual([0, 1, 3, 4]);
  expect(firstPicks({ size: 99 })).toEqual([0, 1, 3, 4, 6]);
  expect(firstPicks({ threshold: 0 })).toEqual([1, 4]);
  expect(firstPicks({ threshold: 0.5 })).toEqual([0, 1, 3, 4]);
  expect(firstPicks({ threshold: 1 })).toEqual([0, 1, 3, 4, 6]);
  expect(() => firstPicks({ size: 1, threshold: 0 })).toThrow(/threshold must be left out/);
});

test('the elite pool is bounded, spread out, and keeps the best', () => {
  const rules = { size: 3, distance: (a: number, b: number) => Math.abs(a - b), radius: 1 };
  const members = fc.array(fc.record({ genome: fc.nat(12), fitness: fc.nat(9) }), { minLength: 1 });
  fc.assert(
    fc.property(members, (all) => {
      const pool = all.reduce<readonly (typeof all)[0][]>(
        (kept, one) => offer(kept, one, rules, minimizing),
        [],
      );
      expect(pool.length).toBeLessThanOrEqual(3);
      expect(pool[0].fitness).toBe(Math.min(...all.map(({ fitness }) => fitness)));
      expect(
        pool.every((a) => pool.every((b) => a === b || Math.abs(a.genome - b.genome) > 1)),
      ).toBe(true);
    }),
  );
  const search = grasp({ construct: bits(2).create, iterations: 40 });
  expect(run(search, { minimize: quadratic(2).fitness, seed: 1 }).population).toHaveLength(4);
});
