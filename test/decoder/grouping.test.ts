import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  createMergeTable,
  createRandom,
  decodeGroups,
  firstFitDecoder,
  mergeTableDecoder,
  type Edge,
} from 'allele';

const sum = (values: readonly number[]) => values.reduce((a, b) => a + b, 0);
const range = (length: number) => [...Array(length).keys()];
const nonZeros = (values: readonly number[]) => values.filter(Boolean).length;

/** Graphs with repeated edges, each with its adjacency matrix and an order of its vertices. */
const graphs = fc.tuple(fc.nat(9), fc.nat()).map(([vertices, seed]) => {
  const random = createRandom(seed);
  const edges = range(vertices < 2 ? 0 : random.int(vertices ** 2)).map((): Edge => {
    const [u, v] = random.sample(vertices, 2);
    return [u, v];
  });
  const matrix = range(vertices).map(() => range(vertices).fill(0));
  for (const [u, v] of edges) matrix[u][v] = matrix[v][u] = 1;
  return { vertices, edges, matrix, seed, order: random.shuffle(range(vertices)) };
});

describe('firstFitDecoder', () => {
  it('puts each item into the first group with room', () => {
    expect(firstFitDecoder({ sizes: [6, 5, 4, 5], capacity: 10 })([0, 1, 2, 3])).toEqual([
      0, 1, 0, 1,
    ]);
    fc.assert(
      fc.property(fc.array(fc.nat(10), { maxLength: 40 }), fc.nat(), (tenths, seed) => {
        const sizes = tenths.map((size) => size / 10);
        const order = createRandom(seed).shuffle(sizes.keys());
        const decode = firstFitDecoder({ sizes, capacity: 1 });
        decode(order.toReversed());
        const labels = decode(Object.freeze(order));
        const loads = sizes.map(() => 0);
        for (const item of order) {
          expect(labels[item]).toBe(loads.findIndex((load) => load + sizes[item] <= 1));
          loads[labels[item]] += sizes[item];
        }
      }),
    );
  });

  it('refuses bad options and orders', () => {
    expect(() => firstFitDecoder({ sizes: [3, 11], capacity: 10 })).toThrow(/sizes\[1\].*got 11/);
    expect(() => firstFitDecoder({ sizes: [], capacity: 0 })).toThrow('capacity');
    expect(() => firstFitDecoder({ capacity: 1 } as never)).toThrow('sizes must be an array');
    const decode = firstFitDecoder({ sizes: [1, 1], capacity: 1 });
    for (const order of [[0], [0, 0], [0, 2], [0, 0.5], [0, '1'], undefined]) {
      expect(() => decode(order as never)).toThrow('firstFitDecoder: the order must be');
    }
  });
});

describe('createMergeTable', () => {
  it('equals a recount after any merges, unmerges and clearing', () => {
    fc.assert(
      fc.property(graphs, ({ vertices, edges, matrix, seed }) => {
        const random = createRandom(seed);
        const table = createMergeTable({ vertices, edges });
        const all = range(vertices);
        const labels = all.map(() => -1);
        for (let step = 0; step < 5 * vertices; step++) {
          const vertex = random.int(vertices);
          if (labels[vertex] < 0) table.merge(vertex, (labels[vertex] = random.int(vertices) >> 1));
          else {
            table.unmerge(vertex);
            labels[vertex] = -1;
          }
          if (!random.chance(0.03)) continue;
          table.clear();
          labels.fill(-1);
        }
        const members = all.map((group) => all.filter((v) => labels[v] === group));
        const rows = members.map((own) => all.map((v) => sum(own.map((u) => matrix[u][v]))));
        const columns = all.map((v) => rows.map((row) => row[v]));
        expect([table.labels, table.groups]).toEqual([labels, Math.max(-1, ...labels) + 1]);
        expect(all.map((group) => table.members(group).toSorted())).toEqual(members);
        expect(all.map((group) => all.map((v) => table.count(group, v)))).toEqual(rows);
        expect(all.map((i) => [table.rowSum(i), table.rowNonZeros(i)])).toEqual(
          rows.map((row) => [sum(row), nonZeros(row)]),
        );
        expect(all.map((i) => [table.columnSum(i), table.columnNonZeros(i)])).toEqual(
          columns.map((column) => [sum(column), nonZeros(column)]),
        );
      }),
    );
  });

  it('refuses bad graphs and calls', () => {
    expect(() => createMergeTable({ vertices: 2, edges: [[1, 1]] })).toThrow('got [1,1]');
    expect(() => createMergeTable({ vertices: 2, edges: [[1, 2]] })).toThrow('from 0 to 1');
    const table = createMergeTable({ vertices: 2, edges: [[0, 1]] });
    table.merge(0, 0);
    expect(() => table.merge(0, 1)).toThrow('in no group');
    expect(() => table.unmerge(1)).toThrow('in a group');
    expect(() => table.merge(1, 2)).toThrow('group must be a whole number from 0 to 1, got 2');
    expect(() => table.count(0, 2)).toThrow('vertex must be');
    expect(() => table.count(-1, 0)).toThrow('group must be');
    expect(table.labels).toEqual([0, -1]);
  });
});

describe('mergeTableDecoder', () => {
  it.each(['first', 'best'] as const)('agrees with a search of the matrix: %s', (pick) => {
    fc.assert(
      fc.property(graphs, ({ vertices, edges, matrix, order }) => {
        const groups: number[][] = [];
        const expected: string[] = [];
        for (const v of order) {
          const match = (group: number[]) =>
            pick === 'best'
              ? sum(group.flatMap((u) => matrix[u].map((x, w) => x * matrix[v][w])))
              : 0;
          const home = groups
            .toSorted((a, b) => match(b) - match(a))
            .find((group) => expected.push(`${v}:${group}`) && group.every((u) => !matrix[u][v]));
          if (home) home.push(v);
          else groups.push([v]);
        }
        const checks: string[] = [];
        const onCheck = (v: number, members: readonly number[]) => checks.push(`${v}:${members}`);
        const merged = mergeTableDecoder({ vertices, edges, pick, onCheck })(order);
        expect(merged.labels).toEqual(
          range(vertices).map((v) => groups.findIndex((g) => g.includes(v))),
        );
        expect(checks.sort()).toEqual(expected.sort());
        expect(merged.groups).toBeLessThanOrEqual(Math.max(0, ...matrix.map(sum)) + 1);
        expect(mergeTableDecoder({ vertices, edges, pick })(order)).toEqual(merged);
      }),
    );
  });

  it('needs no more groups when the order lists a colouring group by group', () => {
    fc.assert(
      fc.property(graphs, ({ vertices, edges, order }) => {
        const decode = mergeTableDecoder({ vertices, edges });
        const { labels, groups } = decode(order);
        expect(decode(decodeGroups(labels).reverse().flat()).groups).toBeLessThanOrEqual(groups);
      }),
    );
  });

  it('refuses bad options and orders', () => {
    const graph = { vertices: 2, edges: [] };
    expect(() => mergeTableDecoder({ ...graph, pick: 'worst' as never })).toThrow('pick must be');
    expect(() => mergeTableDecoder({ ...graph, onCheck: 1 as never })).toThrow('onCheck must be');
    expect(() => mergeTableDecoder(graph)([1, 1])).toThrow('mergeTableDecoder: the order');
  });
});
