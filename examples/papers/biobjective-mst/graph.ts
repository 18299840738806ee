import type { Edge, Random } from 'allele';
import { readLines, type Tokens } from '../../shared/tokens';

export const MAX_VERTICES = 1000;
const WEIGHT = { min: -1e12, max: 1e12 };

export type Point = readonly [number, number];

/** A complete graph. Each weight of the edge `u v` is at `u * vertices + v`, either way round. */
export interface Graph {
  readonly vertices: number;
  readonly first: Float64Array;
  readonly second: Float64Array;
}

function emptyGraph(vertices: number): Graph {
  const weights = (): Float64Array => new Float64Array(vertices * vertices).fill(NaN);
  return { vertices, first: weights(), second: weights() };
}

function setEdge({ vertices, first, second }: Graph, u: number, v: number, [a, b]: Point): void {
  first[u * vertices + v] = first[v * vertices + u] = a;
  second[u * vertices + v] = second[v * vertices + u] = b;
}

export function totals({ vertices, first, second }: Graph, tree: readonly Edge[]): Point {
  let a = 0;
  let b = 0;
  for (const edge of tree) {
    a += first[edge[0] * vertices + edge[1]];
    b += second[edge[0] * vertices + edge[1]];
  }
  return [a, b];
}

/** Some collections append `0`, a count and the points of the exact front. They are not kept. */
function skipFront([marker, size, ...points]: readonly Tokens[]): void {
  if (marker.text !== '0' || !size) marker.end('the last edge');
  const count = size.integer('the number of points', { min: 0 });
  if (count !== points.length)
    size.fail(`${count} points are announced, but ${points.length} follow`);
}

/** Reads `n`, then a line `u v w1 w2` for each pair of vertices. */
export function readGraph(source: string | Uint8Array): Graph {
  const [header, ...lines] = readLines(source, { comment: /#.*$/ });
  const vertices = header.count('the number of vertices', MAX_VERTICES);
  header.end('the number of vertices');
  const edges = (vertices * (vertices - 1)) / 2;
  if (lines.length < edges) {
    header.fail(`a complete graph of ${vertices} has ${edges} edges, but ${lines.length} follow`);
  }
  const graph = emptyGraph(vertices);
  for (const line of lines.slice(0, edges)) {
    const [u, v] = line.integers(2, 'a vertex', { min: 0, max: vertices - 1 });
    const [a, b] = line.numbers(2, 'a weight', WEIGHT);
    line.end('two vertices and two weights');
    if (u === v) line.fail(`the edge joins vertex ${u} to itself`);
    if (!Number.isNaN(graph.first[u * vertices + v])) line.fail(`the edge ${u} ${v} is repeated`);
    setEdge(graph, u, v, [a, b]);
  }
  if (lines.length > edges) skipFront(lines.slice(edges));
  return graph;
}

function drawGraph(vertices: number, draw: (u: number, v: number) => Point): Graph {
  const graph = emptyGraph(vertices);
  for (let u = 0; u < vertices; u++) {
    for (let v = u + 1; v < vertices; v++) {
      const [a, b] = draw(u, v);
      setEdge(graph, u, v, [Math.round(100 * a), Math.round(100 * b)]);
    }
  }
  return graph;
}

/** Knowles's correlated and anti-correlated classes, in whole hundredths. */
export function correlatedGraph(vertices: number, correlation: number, random: Random): Graph {
  const offset = (1 - correlation) / 2;
  const noise = correlation >= 0 ? offset : 1 - offset;
  return drawGraph(vertices, () => {
    const a = random.float();
    return [a, correlation * a + offset + noise * random.uniform(-1, 1)];
  });
}

/** Knowles's concave class, in whole hundredths, with the paper's ζ and η for 50 vertices. */
export function concaveGraph(vertices: number, random: Random): Graph {
  const [zeta, eta] = [0.03, 0.125];
  return drawGraph(vertices, (u, v) => {
    if (v === 1) return [zeta, zeta];
    if (v === 2) return u ? [1 - zeta, 0] : [0, 1 - zeta];
    const [low, high] = u < 3 ? [1 - zeta, 1] : [zeta, eta];
    return [random.uniform(low, high), random.uniform(low, high)];
  });
}
