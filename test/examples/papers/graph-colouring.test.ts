import { createMergeTable, createRandom, groupLabels, mergeTableDecoder, type Edge } from 'allele';
import { checkNeighbourhood } from 'allele/testing';
import { expect, it } from 'vitest';
import example from '../../../examples/papers/graph-colouring';
import { dsatur } from '../../../examples/papers/graph-colouring/dsatur';
import { RecolourMoves } from '../../../examples/papers/graph-colouring/moves';
import { surplusFitness } from '../../../examples/papers/graph-colouring/paper';
import {
  checkColouring,
  checkCounter,
  cliqueBound,
  plantedGraph,
  type Graph,
} from '../../../examples/papers/graph-colouring/problem';
import { solveExample } from '../../../examples/runner';
import { runExample } from '../../support/example';

const random = createRandom(1);
const edges = ['12', '13', '16', '23', '34', '36', '45', '56'].map(([u, v]): Edge => [
  +u - 1,
  +v - 1,
]);
const hexagon = { vertices: 6, edges };
const tableOf = ({ vertices, edges }: Graph) => createMergeTable({ vertices, edges });

function chromaticNumber(graph: Graph): number {
  const fits = (colours: number[], most: number): boolean =>
    !graph.edges.some(([u, v]) => v === colours.length - 1 && colours[u] === colours[v]) &&
    (colours.length === graph.vertices ||
      [...Array(Math.min(most, colours.length + 1)).keys()].some((c) =>
        fits([...colours, c], most),
      ));
  let most = 1;
  while (!fits([], most)) most++;
  return most;
}

it.each([
  ['142536', '012011 101101 110101 101010', 3],
  ['142635', '012011 202010 110202', 0],
])('merges the order %s as Fig. 2 does', (order, rows, fitness) => {
  const merged = mergeTableDecoder(hexagon)([...order].map((vertex) => +vertex - 1));
  const table = createMergeTable(hexagon);
  merged.labels.forEach((colour, vertex) => table.merge(vertex, colour));
  const row = (_: number, colour: number) =>
    merged.labels.map((_, v) => table.count(colour, v)).join('');
  expect(merged.rowNonZeros.map(row).join(' ')).toBe(rows);
  expect(surplusFitness(merged, 3)).toBe(fitness);
});

it('counts a check for each colour, or for each member up to the first neighbour', () => {
  const checks = { withTable: 0, withoutTable: 0 };
  const onCheck = checkCounter({ ...hexagon, loops: 0 }, checks);
  mergeTableDecoder({ ...hexagon, onCheck })([0, 3, 1, 5, 2, 4]);
  expect(checks).toEqual({ withTable: 9, withoutTable: 11 });
});

it('backtracks to the chromatic number, which no clique exceeds', () => {
  for (let i = 0; i < 30; i++) {
    const graph = plantedGraph(9, 9, 0.5, random);
    const table = tableOf(graph);
    const result = dsatur(table, { enough: 0, maxChecks: Infinity, expired: () => false });
    const least = chromaticNumber(graph);
    expect([checkColouring(graph, result.colouring), result.exhausted]).toEqual([least, true]);
    expect(cliqueBound(table.neighbours, () => false)).toBeLessThanOrEqual(least);
  }
});

it('keeps the deltas of recolouring exact', () => {
  const graph = plantedGraph(15, 15, 0.4, random);
  const checks = { withTable: 0, withoutTable: 0 };
  checkNeighbourhood((genome) => new RecolourMoves(tableOf(graph), 3, checks, genome), {
    representation: groupLabels({ length: 15, maxGroups: 3 }),
    fitness: (colours) => graph.edges.filter(([u, v]) => colours[u] === colours[v]).length,
    runs: 10,
  });
});

it.each(['hybrid', 'ea', 'plain-ea', 'dsatur'] as const)('is exact with %s', async (algorithm) => {
  const graph = plantedGraph(10, 10, 0.5, createRandom(2));
  const { value } = await solveExample(example, graph, {
    options: { algorithm, maxChecks: 20_000 },
  });
  expect(value).toBe(chromaticNumber(graph));
});

it('finds hidden colours that DSATUR misses', async () => {
  const graph = plantedGraph(120, 5, 0.22, createRandom(1));
  const options = { algorithm: 'dsatur', maxChecks: 2_000_000 } as const;
  expect((await solveExample(example, graph, { options })).value).toBeGreaterThan(5);
  expect((await solveExample(example, graph, { options: { target: 5 } })).value).toBe(5);
});

it.each([[[]], [['--paper']]])('colours a file with no time to spare: %j', async (flags) => {
  const args = ['in.col', '--json', '--seconds', '0', ...flags];
  const { json } = await runExample(example, args, { 'in.col': 'p edge 1 0' });
  expect(json).toMatchObject({ value: 1, solution: [0], bound: 1 });
});

it('refuses a bad file and a bad colouring', async () => {
  const { status, stderr } = await runExample(example, ['in.col'], { 'in.col': 'p edge 10001 0' });
  expect([status, stderr]).toEqual([1, expect.stringContaining('above the limit of 10000')]);
  expect(() => checkColouring({ ...hexagon, loops: 0 }, [0, 0, 1, 0, 1, 2])).toThrow('edge 0-1');
});
