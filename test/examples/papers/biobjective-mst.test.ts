import { additiveEpsilon, createRandom, type Edge } from 'allele';
import { expect, test } from 'vitest';
import example from '../../../examples/papers/biobjective-mst';
import { checkFront } from '../../../examples/papers/biobjective-mst/check';
import {
  concaveGraph,
  correlatedGraph,
  readGraph,
} from '../../../examples/papers/biobjective-mst/graph';
import type { Graph, Point } from '../../../examples/papers/biobjective-mst/graph';
import { usefulEdges } from '../../../examples/papers/biobjective-mst/useful-edges';
import { solveExample } from '../../../examples/runner';
import { runExample } from '../../support/example';

function nonDominated(points: Point[]): Point[] {
  let least = Infinity;
  return points
    .sort((a, b) => a[0] - b[0] || a[1] - b[1])
    .filter(([, y]) => y < least && ((least = y), true));
}

/** The front of each set of vertices with vertex 0, grown by one leaf at a time. */
function exactFront({ vertices: n, first, second }: Graph, edges?: Edge[]): Point[] {
  const fronts = Array.from({ length: 1 << n }, (_, set): Point[] => (set === 1 ? [[0, 0]] : []));
  const allowed = edges && new Set(edges.flatMap(([u, v]) => [u * n + v, v * n + u]));
  for (let set = 1; set < 1 << n; set += 2) {
    fronts[set] = nonDominated(fronts[set]);
    for (let cell = 0; cell < n * n; cell++) {
      const [inside, leaf] = [1 << Math.floor(cell / n), 1 << (cell % n)];
      if (!(set & inside) || set & leaf || allowed?.has(cell) === false) continue;
      for (const [a, b] of fronts[set])
        fronts[set | leaf].push([a + first[cell], b + second[cell]]);
    }
  }
  return fronts[(1 << n) - 1];
}

const random = createRandom(1);
const pointsOf = async (graph: Graph, settings = {}) =>
  (await solveExample(example, graph, settings)).solution.map(({ weights }) => weights);

test('the additive epsilon of two small sets', () => {
  const a = [
    [4, 2],
    [3, 3],
    [2, 4],
  ];
  const b = [
    [10, 1],
    [6, 1],
    [2, 2],
    [1, 6],
    [1, 10],
  ];
  expect([additiveEpsilon(a, b), additiveEpsilon(b, a)]).toEqual([1, 0]);
});

test('the default finds exact fronts', async () => {
  const graphs = [-0.7, 0, 0.7].map((correlation) => correlatedGraph(8, correlation, random));
  for (const graph of [...graphs, concaveGraph(8, random)]) {
    expect(await pointsOf(graph)).toEqual(exactFront(graph));
  }
});

test("the paper's algorithm finds an exact front", async () => {
  const graph = correlatedGraph(6, -0.7, random);
  expect(await pointsOf(graph, { paper: true, options: { generations: 4 } })).toEqual(
    exactFront(graph),
  );
});

test('dropping edges loses no point, even among ties', () => {
  for (let i = 0; i < 30; i++) {
    const { first, second } = correlatedGraph(6, 0, random);
    const coarse = (weights: Float64Array) => weights.map((weight) => Math.round(weight / 30));
    const graph = { vertices: 6, first: coarse(first), second: coarse(second) };
    expect(usefulEdges(graph).length).toBeLessThan(15);
    expect(exactFront(graph, usefulEdges(graph))).toEqual(exactFront(graph));
  }
});

test.each([false, true])('solves the smallest graphs, with paper %s', async (paper) => {
  const settings = { paper, options: { generations: 1 } };
  expect(await pointsOf(readGraph('1'), settings)).toEqual([[0, 0]]);
  expect(await pointsOf(readGraph('2\n1 0 -1.5 4\n0\n1\n-1.5 4'), settings)).toEqual([[-1.5, 4]]);
});

test('the checker refuses a cycle, a false weight and a dominated tree', () => {
  const graph = readGraph('3\n0 1 1 1\n0 2 2 2\n1 2 3 3');
  const tree = {
    weights: [3, 3],
    edges: [
      [0, 1],
      [0, 2],
    ],
  } as const;
  const worse = {
    weights: [4, 4],
    edges: [
      [0, 1],
      [1, 2],
    ],
  } as const;
  expect(() =>
    checkFront(graph, [
      {
        ...tree,
        edges: [
          [0, 1],
          [1, 0],
        ],
      },
    ]),
  ).toThrow(/every vertex/);
  expect(() => checkFront(graph, [{ ...tree, weights: [3, 2] }])).toThrow(/weighs 3/);
  expect(() => checkFront(graph, [tree, worse])).toThrow(/dominated/);
});

test.each([
  ['99999\n', /above the limit/],
  ['3\n0 1 1 1\n', /3 edges, but 1 follow/],
  ['2\n1 2 1 1\n', /line 2: a vertex/],
  ['2\n0 1 1 1 1\n', /line 2: unexpected/],
  ['2\n0 1 1 1\n0 2 1 1\n', /line 3: unexpected/],
  ['3\n0 1 1 1\n1 0 1 1\n1 2 1 1\n', /line 3: the edge 1 0 is repeated/],
])('refuses the file %j', async (text, message) => {
  const { status, stderr } = await runExample(example, ['graph.in'], { 'graph.in': text });
  expect(status).toBe(1);
  expect(stderr).toMatch(message);
});
