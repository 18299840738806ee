import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createRandom, type Random } from 'allele';
import example from '../../../examples/papers/graph-matching';
import { checkMatching } from '../../../examples/papers/graph-matching/check';
import { Gains } from '../../../examples/papers/graph-matching/gains';
import { generatePair } from '../../../examples/papers/graph-matching/generate';
import { createModel, pairOf, scoreOf } from '../../../examples/papers/graph-matching/model';
import type { Graph, Instance } from '../../../examples/papers/graph-matching/problem';
import { solveExample } from '../../../examples/runner';
import { readExample, runExample } from '../../support/example';

const FORK =
  'graph\nvertex a\nvertex b\nedge a b\ngraph\nvertex x\nvertex y\nvertex z\nedge x y\nedge x z\n';
const upTo = (length: number) => Array.from({ length }, (_, i) => i);

/** With loops, and up to two labels on each vertex and edge. */
function randomGraph(size: number, random: Random): Graph {
  const labels = (rate: number) => ['p', 'q'].filter(() => random.chance(rate));
  return {
    names: upTo(size).map(String),
    labels: upTo(size).map(() => labels(0.6)),
    edges: upTo(size).flatMap((a) =>
      upTo(size).flatMap((b) => labels(0.3).map((label) => [a, b, label] as const)),
    ),
  };
}
const randomPair = (random: Random): Instance => ({
  graphs: [randomGraph(3, random), randomGraph(4, random)],
});

describe('graph matching', () => {
  it('scores the worked example', async () => {
    const fork = readExample(example, FORK);
    const pairs = [
      [0, 0],
      [1, 1],
      [1, 2],
    ] as const;
    expect([1, 2, 3].map((count) => checkMatching(fork, pairs.slice(0, count), 1))).toEqual([
      2, 6, 7,
    ]);
    expect(await solveExample(example, fork, { options: { generations: 1 } })).toMatchObject({
      value: 7,
      similarity: 0.875,
    });
    expect(
      (await solveExample(example, fork, { options: { generations: 1, splitWeight: 3 } })).value,
    ).toBe(6);
  });

  it('takes the two spellings of an accent as one name', () => {
    const { graphs } = readExample(example, `${FORK}vertex \u00e9\nedge x e\u0301`);
    expect(graphs[1].edges.at(-1)).toEqual([0, 3, '']);
  });

  it('keeps every gain equal to a recomputation', () => {
    fc.assert(
      fc.property(
        fc.nat(),
        fc.nat(3),
        fc.array(fc.nat(11), { maxLength: 14, size: 'max' }),
        (seed, weight, moves) => {
          const instance = randomPair(createRandom(seed));
          const model = createModel(instance, weight);
          const score = (pairs: number[]) =>
            checkMatching(
              instance,
              pairs.map((pair) => pairOf(model, pair)),
              weight,
            );
          const gains = new Gains(model);
          for (const move of moves) gains.toggle(move);
          const now = gains.matching();
          const toggled = (pair: number) =>
            now.includes(pair) ? now.filter((p) => p !== pair) : [...now, pair];
          expect([...gains.table]).toEqual(
            upTo(12).map((pair) => score(toggled(pair)) - score(now)),
          );
          expect(new Gains(model, now).table).toEqual(gains.table);
          expect(scoreOf(model, now)).toBe(score(now));
        },
      ),
    );
  });

  it('finds the best of all subsets by both methods in both configurations', async () => {
    const instance = randomPair(createRandom(1));
    const model = createModel(instance, 1);
    const target = Math.max(
      ...upTo(4096).map((set) =>
        scoreOf(
          model,
          upTo(12).filter((i) => (set >> i) & 1),
        ),
      ),
    );
    for (const method of ['ants', 'tabu'] as const) {
      for (const paper of [false, true]) {
        expect(
          (await solveExample(example, instance, { paper, options: { method, target } })).value,
        ).toBe(target);
      }
    }
  });

  it.each(['ants', 'tabu'] as const)(
    'reaches the planted score at 80 vertices by %s',
    async (method) => {
      const instance = generatePair(80, 240, createRandom(1));
      const target = checkMatching(instance, instance.planted!, 1);
      const { value } = await solveExample(example, instance, {
        options: { method, target, generations: 20 },
      });
      expect(value).toBeGreaterThanOrEqual(target);
    },
  );

  it.each([
    [FORK.replace('edge x z', 'edge x w'), 'line 10: vertex "w" is not declared'],
    [FORK.replace('vertex b', 'vertex a'), 'line 3: vertex "a" is declared twice'],
    [`${FORK}edge x z`, 'line 11: this edge is listed twice'],
    [`${FORK}graph`, 'a third graph'],
    ['graph\nvertex a', 'two graphs'],
    [
      `graph\n${upTo(501)
        .map((i) => `vertex ${i}\n`)
        .join('')}`,
      'more than 500 vertices',
    ],
  ])('refuses a bad file, %#', async (text, message) => {
    const { status, stderr } = await runExample(example, ['g.txt'], { 'g.txt': text });
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
  });
});
