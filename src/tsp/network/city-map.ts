import {
  nearestByScan,
  neighbourGraph,
  type NeighbourGraph,
} from '../../crossover/tour/neighbour-graph';
import { distanceOf, geoRadians } from '../distance';
import type { TspInstance } from '../instance';
import { KdTree } from './kd-tree';

/** Neighbours by distance alone, for points and for a matrix. */
const NEAREST = 10;
const NEAREST_IN_MATRIX = 32;
/** Further neighbours of a point, shared out between the quadrants or octants round it. */
const AROUND = 8;

/** An instance renumbered so that near cities have near numbers, which keeps them in the cache. */
export interface CityMap {
  /** For each city of the graph, its number in the instance. */
  readonly cities: Int32Array;
  readonly graph: NeighbourGraph;
}

function onSphere([latitude, longitude]: readonly number[]): number[] {
  const [up, round] = [geoRadians(latitude), geoRadians(longitude)];
  return [Math.cos(up) * Math.cos(round), Math.cos(up) * Math.sin(round), Math.sin(up)];
}

/** The nearest cities, and the nearest in each direction, so that clusters are joined up. */
function surrounding(tree: KdTree, axes: number, city: number): number[] {
  const near = tree.nearest(city, NEAREST);
  for (let orthant = 0; orthant < 1 << axes; orthant++) {
    for (const other of tree.nearest(city, AROUND >> axes, axes, orthant)) {
      if (!near.includes(other)) near.push(other);
    }
  }
  return near;
}

/** Takes O(n log n) time for points and O(n²) for a matrix. Once `expired`, lists are left empty. */
export function mapCities(instance: TspInstance, expired: () => boolean = () => false): CityMap {
  const size = instance.dimension;
  if (instance.metric === 'EXPLICIT') {
    const distance = distanceOf(instance);
    const nearest = (city: number): number[] =>
      nearestByScan(size, distance, city, NEAREST_IN_MATRIX);
    const cities = Int32Array.from(instance.matrix, (_, city) => city);
    return { cities, graph: neighbourGraph(size, distance, NEAREST_IN_MATRIX, nearest, expired) };
  }
  const places = instance.metric === 'GEO' ? instance.points.map(onSphere) : instance.points;
  const tree = new KdTree(places, expired);
  const distance = distanceOf(instance, tree.order);
  const candidates = (city: number): number[] => surrounding(tree, places[0].length, city);
  const graph = neighbourGraph(size, distance, NEAREST + AROUND, candidates, expired);
  return { cities: tree.order, graph };
}

/** A tour with each city replaced by its entry in `numbers`. */
export function renumber(tour: ArrayLike<number>, numbers: ArrayLike<number>): Int32Array {
  const result = new Int32Array(tour.length);
  for (let i = 0; i < tour.length; i++) result[i] = numbers[tour[i]];
  return result;
}

/** The numbering that undoes `numbers`. */
export function inverse(numbers: Int32Array): Int32Array {
  const result = new Int32Array(numbers.length);
  for (let i = 0; i < numbers.length; i++) result[numbers[i]] = i;
  return result;
}

/** The neighbour lists of `mapCities`, in the instance's own numbering. */
export function userGraph(instance: TspInstance): NeighbourGraph {
  const { cities, graph } = mapCities(instance);
  if (instance.metric === 'EXPLICIT') return graph;
  const numbers = inverse(cities);
  const candidates = (city: number): number[] => {
    const near = graph.near.subarray(graph.starts[numbers[city]], graph.starts[numbers[city] + 1]);
    return Array.from(near, (other) => cities[other]);
  };
  return neighbourGraph(graph.size, distanceOf(instance), NEAREST + AROUND, candidates);
}
