import { PAUSE, runToEnd, type Pausing } from '../../core/pause';
import {
  fixedPartners,
  isFixed,
  nearestByScan,
  neighbourGraph,
  type NeighbourGraph,
} from '../../crossover/tour/neighbour-graph';
import { distanceOf, onSphere, radiansOf, type Between } from '../distance';
import { mapInChunks } from '../in-chunks';
import type { TspInstance } from '../instance';
import { Circuit } from './circuit';
import { KdTree } from './kd-tree';

/** Neighbours by distance alone. A matrix needs more than points, as it has no directions to add others from. */
const NEAREST = 10;
const NEAREST_IN_MATRIX = 32;
/** Further neighbours of a point, shared out between the quadrants or octants round it. */
const AROUND = 8;

type Places = readonly (readonly number[])[];
type Expired = () => boolean;

/** A circuit renumbered so that near nodes have near numbers, which keeps them in the cache. */
export interface CityMap {
  /** For each city of the graph, its number in the circuit, or in the map of which this is a part. */
  readonly cities: Int32Array;
  readonly graph: NeighbourGraph;
  /** Where each of `cities` lies, if that is known. The link of a path is the last city, and lies nowhere. */
  readonly places: Places | undefined;
}

interface Network {
  readonly size: number;
  readonly places: Places | undefined;
  readonly fixedEdges: readonly ArrayLike<number>[];
  readonly directed: boolean;
  /** The distance between cities, where city i is the network's `order[i]`. */
  readonly distance: (order: Int32Array) => Between;
}

/** The nearest cities, and the nearest in each direction, so that clusters are joined up. */
function surrounding(tree: KdTree, axes: number, city: number): number[] {
  const near = tree.nearest(city, NEAREST);
  const counts = [0, 0, 0, 0, 0, 0, 0, 0];
  for (const other of near) counts[tree.orthantOf(city, other, axes)]++;
  for (let orthant = 0; orthant < 1 << axes; orthant++) {
    if (counts[orthant] >= AROUND >> axes) continue;
    for (const other of tree.nearest(city, AROUND >> axes, axes, orthant)) {
      if (!near.includes(other)) near.push(other);
    }
  }
  return near;
}

function* mapNetwork(network: Network, expired: Expired): Pausing<CityMap> {
  const { size, places, directed } = network;
  const tree = places && (yield* KdTree.of(places, expired));
  const cities = inOrder(size);
  if (tree) cities.set(tree.order);
  const distance = network.distance(cities);
  yield PAUSE;
  const numbers = inverse(cities);
  const fixed = fixedPartners(
    size,
    yield* mapInChunks(network.fixedEdges, ({ 0: a, 1: b }) => [numbers[a], numbers[b]]),
  );
  // A fixed edge is in every tour already, and two of them leave no room for the link.
  const link =
    places && places.length < size && (fixed?.[2 * size - 1] ?? -1) < 0 ? [size - 1] : [];

  function candidates(city: number): number[] {
    if (!tree) return nearestByScan(size, distance, city, NEAREST_IN_MATRIX);
    return city < places.length ? surrounding(tree, places[0].length, city).concat(link) : [];
  }
  const usable = (city: number): number[] =>
    candidates(city).filter(
      (other) => !isFixed(fixed, city, other) && distance(city, other) < Infinity,
    );
  const width = tree ? NEAREST + AROUND + link.length : NEAREST_IN_MATRIX;
  const graph = yield* neighbourGraph(
    size,
    distance,
    width,
    fixed || !tree ? usable : candidates,
    expired,
  );
  return {
    cities,
    graph: { ...graph, fixed, directed },
    places,
  };
}

export function placesOf(instance: TspInstance): Places | undefined {
  if (instance.metric !== 'GEO') return instance.points;
  const radians = radiansOf(instance);
  return instance.points.map(([up, round]) => onSphere(radians(up), radians(round)));
}

/** Takes O(n log n) time for points and O(n²) for a matrix. Once `expired`, lists are left empty. */
export function* mapCities(circuit: Circuit, expired: Expired = () => false): Pausing<CityMap> {
  const { size, instance, fixedEdges, directed } = circuit;
  const distance = (order: Int32Array): Between => circuit.distance(order);
  const places = placesOf(instance);
  return yield* mapNetwork({ size, places, fixedEdges, directed, distance }, expired);
}

/**
 * The map of some of the cities, with neighbour lists of its own.
 *
 * @param chosen - In rising order, so that a link comes last.
 * @param fixedEdges - Between indices of `chosen`.
 */
export function mapPart(
  { graph, places, cities }: CityMap,
  chosen: Int32Array,
  fixedEdges: readonly ArrayLike<number>[],
  expired: Expired,
): Pausing<CityMap> {
  const distance = (order: Int32Array): Between => {
    const numbers = renumber(order, chosen);
    return (i, j) => graph.distance(numbers[i], numbers[j]);
  };
  const own = places && Array.from(chosen, (city) => places[cities[city]]).filter(Boolean);
  const network = { size: chosen.length, places: own, fixedEdges, directed: false, distance };
  return mapNetwork(network, expired);
}

/** The cities from 0 up. */
export function inOrder(size: number): Int32Array {
  const cities = new Int32Array(size);
  for (let city = 0; city < size; city++) cities[city] = city;
  return cities;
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
export function userGraph(caller: string, instance: TspInstance): NeighbourGraph {
  const { cities, graph } = runToEnd(mapCities(runToEnd(Circuit.of(caller, instance))));
  if (instance.metric === 'EXPLICIT') return graph;
  const numbers = inverse(cities);
  const candidates = (city: number): number[] => {
    const near = graph.near.subarray(graph.starts[numbers[city]], graph.starts[numbers[city] + 1]);
    return Array.from(near, (other) => cities[other]);
  };
  return runToEnd(neighbourGraph(graph.size, distanceOf(instance), NEAREST + AROUND, candidates));
}
