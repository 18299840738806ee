import {
  adjacentSwapMutation,
  blockInterchangeMutation,
  blockMoveMutation,
  createRandom,
  cycleMutation,
  doubleBridgeMutation,
  insertionMutation,
  inversionMutation,
  perGeneShuffleMutation,
  permutation,
  rotationMutation,
  scrambleMutation,
  swapMutation,
  threeOptMutation,
  type PermutationMutation,
} from 'allele';
import { checkMutation } from 'allele/testing';
import { describe, expect, it, vi } from 'vitest';
import { invert } from '../../src/mutation/permutation/inversion-mutation';
import { reconnect } from '../../src/mutation/permutation/three-opt-mutation';
import { expectFrequencies } from '../support/frequency';
import { edgesOf, letters, orderMutations, range, sharesOf } from '../support/orders';

type Order = readonly number[];
const random = createRandom(1);
const moved = (child: Order, parent: Order) =>
  range(child.length).filter((i) => child[i] !== parent[i]);
const spanOf = (positions: Order) => (positions.length ? positions.at(-1)! - positions[0] : 0);
const newEdges = (child: Order, parent: Order) => {
  const old = edgesOf(parent);
  return [...edgesOf(child)].filter((edge) => !old.has(edge)).length;
};
const laws = (law: (child: Order, parent: Order) => boolean, least = 2) => ({
  representation: (size: number) => permutation(size),
  invariant: (child: Order, [parent]: readonly Order[]) =>
    child.length < least ? !moved(child, parent).length : law(child, parent),
});
const changesEdges = (most: number, least?: number) =>
  laws(
    (child, parent) => moved(child, parent).length > 0 && newEdges(child, parent) <= most,
    least,
  );

describe('laws and invariants', () => {
  it('moves only so many elements', () => {
    checkMutation(
      swapMutation(),
      laws((child, parent) => moved(child, parent).length === 2),
    );
    checkMutation(
      adjacentSwapMutation(),
      laws((child, parent) => spanOf(moved(child, parent)) === 1),
    );
    checkMutation(
      cycleMutation(),
      laws((child, parent) => [2, 3, 4].includes(moved(child, parent).length)),
    );
    checkMutation(
      perGeneShuffleMutation({ rate: 0 }),
      laws((child, parent) => !moved(child, parent).length),
    );
    checkMutation(
      scrambleMutation({ window: 4 }),
      laws((child, parent) => spanOf(moved(child, parent)) <= 4),
    );
    const without = (order: Order, x: number) => order.filter((y) => y !== x).join();
    checkMutation(
      insertionMutation(),
      laws((child, parent) =>
        moved(child, parent).some((i) => without(child, child[i]) === without(parent, child[i])),
      ),
    );
  });

  it('changes only so many edges of a tour', () => {
    checkMutation(rotationMutation(), changesEdges(0));
    checkMutation(inversionMutation(), changesEdges(2));
    checkMutation(blockMoveMutation(), changesEdges(3));
    checkMutation(threeOptMutation(), changesEdges(3, 3));
    checkMutation(blockInterchangeMutation(), changesEdges(4));
    checkMutation(doubleBridgeMutation(), changesEdges(4, 4));
  });

  it('replaces four directed edges in every double bridge', () => {
    for (let i = 0; i < 200; i++) {
      const tour = doubleBridgeMutation()(range(7), { random });
      expect(tour.filter((x, k) => tour[(k + 1) % 7] !== (x + 1) % 7)).toHaveLength(4);
    }
  });

  it.each(Object.entries(orderMutations))('%s takes any elements, repeated too', (_, mutate) => {
    const items = ['x', 'x', { y: 1 }, NaN, undefined, 10, 10];
    checkMutation(mutate, { representation: permutation(items), runs: 15 });
  });
});

it('matches the worked examples', () => {
  expect(invert([-3, 2, 1, -5, 5], 1, 4)).toEqual([-3, 5, -5, 1, 2]);
  expect(invert(invert(range(6), 1, 4), 1, 4)).toEqual(range(6));
  const ways = range(4).map((way) => {
    const tour = letters('abcdef');
    reconnect(tour, 1, 3, 5, way);
    return tour.join('');
  });
  expect(ways).toEqual(['adebcf', 'adecbf', 'aedbcf', 'acbedf']);
});

describe('the law of the moves', () => {
  const text = 'abcde';
  const cut = (from: number, to?: number) => text.slice(from, to);
  const back = (from: number, to: number) => letters(cut(from, to)).reverse().join('');
  const sets = (bound: number, count: number): number[][] =>
    count
      ? range(bound).flatMap((last) => sets(last, count - 1).map((set) => [...set, last]))
      : [[]];
  const exchanged = ([p, q, r, s]: Order) => cut(0, p) + cut(r, s) + cut(q, r) + cut(p, q) + cut(s);
  const expectMoves = (mutate: PermutationMutation, outcomes: string[]) =>
    expectFrequencies(() => mutate(letters(text), { random }).join(''), sharesOf(outcomes), 4000);

  it.each([undefined, 1, 2, 3, 9])('is uniform within a window of %s', (window) => {
    const pairs = sets(5, 2).filter((pair) => spanOf(pair) <= (window ?? 5));
    const triples = sets(6, 3).filter((cuts) => spanOf(cuts) - 1 <= (window ?? 5));
    expectMoves(
      swapMutation({ window }),
      pairs.map(([i, j]) => exchanged([i, i + 1, j, j + 1])),
    );
    expectMoves(
      inversionMutation({ window }),
      pairs.map(([i, j]) => cut(0, i) + back(i, j + 1) + cut(j + 1)),
    );
    expectMoves(
      insertionMutation({ window }),
      pairs.flatMap(([i, j]) => [i + 1, j].map((q) => exchanged([i, q, q, j + 1]))),
    );
    expectMoves(
      blockMoveMutation({ window }),
      triples.map(([p, q, r]) => exchanged([p, q, q, r])),
    );
  });

  it('is uniform over the cuts, at the ends too', () => {
    const onTour = (count: number) => sets(6, count).filter((cuts) => spanOf(cuts) < 5);
    expectMoves(adjacentSwapMutation(), ['bacde', 'acbde', 'abdce', 'abced']);
    expectMoves(rotationMutation(), ['bcdea', 'cdeab', 'deabc', 'eabcd']);
    expectMoves(doubleBridgeMutation(), onTour(4).map(exchanged));
    expectMoves(
      blockInterchangeMutation(),
      [...sets(6, 4), ...sets(6, 3).map(([p, q, r]) => [p, q, q, r])].map(exchanged),
    );
    expectMoves(
      threeOptMutation(),
      onTour(3).flatMap(([p, q, r]) =>
        [
          cut(q, r) + cut(p, q),
          cut(q, r) + back(p, q),
          back(q, r) + cut(p, q),
          r - p > 2 ? back(p, q) + back(q, r) : back(p, r),
        ].map((middle) => cut(0, p) + middle + cut(r)),
      ),
    );
  });

  it('scrambles and cycles uniformly', () => {
    const draw = (mutate: PermutationMutation) => () => mutate(letters('abc'), { random }).join('');
    expectFrequencies(draw(scrambleMutation()), {
      abc: 7 / 18,
      bac: 4 / 18,
      acb: 4 / 18,
      bca: 1 / 18,
      cab: 1 / 18,
      cba: 1 / 18,
    });
    expectFrequencies(draw(cycleMutation()), {
      bac: 1 / 6,
      acb: 1 / 6,
      cba: 1 / 6,
      bca: 1 / 4,
      cab: 1 / 4,
    });
  });

  it('shuffles at the rate, with one random number for each changed gene', () => {
    const counted = createRandom(1);
    const spies = [vi.spyOn(counted, 'int'), vi.spyOn(counted, 'float')];
    const parent = range(100_000);
    const changed = moved(
      perGeneShuffleMutation({ rate: 0.002 })(parent, { random: counted }),
      parent,
    ).length;
    expect(changed).toBeGreaterThan(300);
    expect(changed).toBeLessThan(500);
    expect(spies[0].mock.calls.length + spies[1].mock.calls.length).toBeLessThan(changed * 1.02);
  });
});

it('refuses bad options by name', () => {
  expect(() => swapMutation({ window: 0 })).toThrow(/swapMutation: window .* at least 1, got 0/);
  expect(() => blockMoveMutation({ window: 1.5 })).toThrow(/window must be a whole number/);
  expect(() => inversionMutation({ size: 2 } as never)).toThrow(/one of window, got "size"/);
  expect(() => cycleMutation({ maxLength: 1 })).toThrow(/maxLength .* at least 2, got 1/);
  expect(() => perGeneShuffleMutation({ rate: -1 })).toThrow(/rate .* got -1/);
});
