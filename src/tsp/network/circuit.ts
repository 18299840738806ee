/*
 * The searches know one problem: a closed tour with finite, symmetric distances and perhaps fixed edges.
 * A path becomes one by a further city, the link, which joins its ends at no cost. One-way distances
 * become symmetric once each city is an entrance and an exit. A forbidden edge gets a penalty.
 */
import { checkInteger, checkOptions, refuse } from '../../core/check';
import { PAUSE, type Pausing } from '../../core/pause';
import {
  directedDistance,
  throughStops,
  withExits,
  withoutExits,
} from '../../crossover/tour/directed';
import { distanceOf, type Between } from '../distance';
import { findConflict } from '../fixed-edges';
import type { FixedEdges, TspInstance } from '../instance';
import { penaltyFor, type Rows } from '../matrix';
import { lengthOf } from '../tour-length';

/**
 * The ends of an open path, as cities counted from 0. The solver chooses an end that is left out.
 *
 * @category TSP
 */
export interface TspPath {
  readonly from?: number;
  readonly to?: number;
}

/** A user's problem as a closed, symmetric one, whose cities are called nodes. */
export class Circuit {
  /** The number of nodes. */
  readonly size: number;
  readonly directed: boolean;
  readonly fixedEdges: FixedEdges;
  /** The user's own distance, between cities. */
  private readonly between: Between;

  /** Checks the path, and reads a matrix for its forbidden edges. */
  static *of(caller: string, instance: TspInstance, path?: TspPath): Pausing<Circuit> {
    const links = yield* linksOf(caller, instance, path);
    const penalty = instance.matrix && (yield* penaltyFor(instance.matrix));
    const circuit = new Circuit(instance, path, links, penalty);
    yield PAUSE;
    return circuit;
  }

  private constructor(
    readonly instance: TspInstance,
    readonly path: TspPath | undefined,
    links: FixedEdges,
    private readonly penalty: number | undefined,
  ) {
    const { dimension, symmetric } = instance;
    const stops = dimension + +(path !== undefined);
    const edges = [...(instance.fixedEdges ?? []), ...links];
    this.directed = !symmetric;
    this.size = symmetric ? stops : 2 * stops;
    this.fixedEdges = symmetric
      ? edges
      : [...throughStops(stops), ...edges.map(([from, to]) => [2 * from + 1, 2 * to])];
    this.between = distanceOf(instance);
  }

  /** The distance between nodes. With an `order`, node i is the point `order[i]`. */
  distance(order?: Int32Array): Between {
    const { instance, path, directed, penalty = Infinity } = this;
    const { matrix, dimension: link } = instance;
    const open = matrix ? finiteDistance(matrix, directed, penalty) : distanceOf(instance, order);
    const closed: Between = path ? (i, j) => (i === link || j === link ? 0 : open(i, j)) : open;
    return directed ? directedDistance(closed) : closed;
  }

  /** The user's tour from city 0, or path from its first city. */
  toTour(nodes: Int32Array): number[] {
    const { path, directed, instance } = this;
    const stops = directed ? withoutExits(nodes) : nodes;
    const first = stops.indexOf(path ? instance.dimension : 0);
    const tour: number[] = [];
    for (let i = path ? 1 : 0; i < stops.length; i++) tour.push(stops[(first + i) % stops.length]);
    const isBackwards = path && (tour[0] === path.to || tour[tour.length - 1] === path.from);
    return isBackwards ? tour.reverse() : tour;
  }

  /** The nodes of a user's tour or path. */
  toNodes(tour: ArrayLike<number>): Int32Array {
    const stops = new Int32Array(tour.length + +!!this.path).fill(tour.length);
    stops.set(tour);
    return this.directed ? withExits(stops) : stops;
  }

  /** The first rule that a tour or path breaks, as what it should have. */
  unmetRule(tour: ArrayLike<number>): string | undefined {
    const { instance, path, directed } = this;
    const last = tour.length - 1;
    const { from = tour[0], to = tour[last] } = path ?? {};
    if (from !== tour[0]) return `the first city ${from}`;
    if (to !== tour[last]) return `the last city ${to}`;
    if (!instance.fixedEdges) return undefined;
    const next = new Int32Array(tour.length);
    for (let i = 0; i <= last; i++) next[tour[i]] = i < last ? tour[i + 1] : path ? -1 : tour[0];
    const missed = instance.fixedEdges.find(
      ([a, b]) => next[a] !== b && (directed || next[b] !== a),
    );
    return missed && `the fixed edge [${missed}]`;
  }

  /** The length in the user's terms, as `tourLength` gives it to the last digit: Infinity with a forbidden edge. */
  lengthOf(nodes: Int32Array): number {
    return lengthOf(this.toTour(nodes), this.between, !!this.path);
  }
}

/** A symmetric matrix is read from one triangle, since the other may differ by rounding. */
function finiteDistance(matrix: Rows, directed: boolean, penalty: number): Between {
  if (directed) return (i, j) => Math.min(matrix[i][j], penalty);
  return (i, j) => (i === j ? 0 : Math.min(i < j ? matrix[i][j] : matrix[j][i], penalty));
}

/** The fixed edges between the link and a path's given ends. */
function* linksOf(
  caller: string,
  instance: TspInstance,
  path: TspPath | undefined,
): Pausing<number[][]> {
  if (path === undefined) return [];
  const { dimension: link, symmetric, fixedEdges = [] } = instance;
  checkOptions(`${caller}: path`, path, ['from', 'to']);
  const { from, to } = path;
  if (from !== undefined) checkInteger(caller, 'path.from', from, 0, link - 1);
  if (to !== undefined) checkInteger(caller, 'path.to', to, 0, link - 1);
  if (from !== undefined && from === to && link > 1) {
    refuse(caller, 'path.to', 'another city than path.from (for a round trip, leave path out)', to);
  }
  const links = [
    ...(from === undefined ? [] : [[link, from]]),
    ...(to === undefined ? [] : [[to, link]]),
  ];
  if (yield* findConflict([...fixedEdges, ...links], link + 1, symmetric)) {
    refuse(caller, 'path', 'one that the fixed edges allow', path);
  }
  return links;
}
