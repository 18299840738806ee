import { createRandom, kruskalTree, type Random } from 'allele';
import { tspDistance, type TspInstance } from 'allele/tsp';

export interface Pipe {
  /** The name of the node that it feeds. */
  readonly node: string;
  /** The pipe that feeds it, which comes earlier in the list, or -1 at the source. */
  readonly parent: number;
  readonly length: number;
  readonly flow: number;
  /** The least pressure at its node. */
  readonly pressure: number;
}

export interface Size {
  readonly diameter: number;
  /** For a unit of length. */
  readonly price: number;
}

/** Along a pipe the squared pressure falls by `friction` × length × flow² / diameter⁵. */
export interface Network {
  readonly pipes: readonly Pipe[];
  /** Narrowest first. A design gives each pipe a level: an index into this list. */
  readonly catalogue: readonly Size[];
  readonly sourcePressure: number;
  readonly friction: number;
}

export type Design = readonly number[];

export const CATALOGUE: readonly Size[] = [
  { diameter: 100, price: 10.3 },
  { diameter: 125, price: 12.1 },
  { diameter: 150, price: 14.2 },
  { diameter: 200, price: 18.9 },
  { diameter: 250, price: 24.6 },
  { diameter: 300, price: 31 },
];

function layPipes(points: TspInstance, random: Random): Pipe[] {
  const vertices = points.dimension;
  const weight = tspDistance(points);
  const linked = Array.from({ length: vertices }, (): number[] => []);
  for (const [u, v] of kruskalTree({ vertices, weight }, { random })) {
    linked[u].push(v);
    linked[v].push(u);
  }
  const pipes: Pipe[] = [];
  const queue = [{ at: 0, from: -1, parent: -1 }];
  for (const { at, from, parent } of queue) {
    for (const next of linked[at].filter((other) => other !== from)) {
      queue.push({ at: next, from: at, parent: pipes.length });
      const [flow, pressure] = [random.between(10, 100), random.between(2, 6)];
      pipes.push({ node: `${next + 1}`, parent, length: weight(at, next), flow, pressure });
    }
  }
  return pipes;
}

/**
 * The minimum spanning tree of the points, fed from the first, with drawn flows and pressures. With
 * the narrowest pipes, its worst path would lose `load` times the source's squared pressure.
 */
export function networkOn(
  points: TspInstance,
  load: number,
  { catalogue, sourcePressure }: Pick<Network, 'catalogue' | 'sourcePressure'>,
): Network {
  const pipes = layPipes(points, createRandom('gas'));
  const losses: number[] = [];
  for (const { parent, length, flow } of pipes) {
    losses.push((losses[parent] ?? 0) + (length * flow ** 2) / catalogue[0].diameter ** 5);
  }
  const worst = Math.max(0, ...losses);
  return {
    pipes,
    catalogue,
    sourcePressure,
    friction: worst && (load * sourcePressure ** 2) / worst,
  };
}
