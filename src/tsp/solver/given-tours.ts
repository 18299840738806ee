import { checkOneOf, refuse } from '../../core/check';
import type { Pausing } from '../../core/pause';
import { nameGiven } from '../../engine/solver/read-options';
import { mapInChunks } from '../in-chunks';
import type { Circuit } from '../network/circuit';
import { checkTour, lengthOf } from '../tour-length';
import type { Member } from './mating';

/** Checks the options `start` and `initial`, and gives their tours as the circuit's nodes, shortest first. */
export function* readGivenTours(
  caller: string,
  start: unknown,
  initial: readonly unknown[],
  circuit: Circuit,
): Pausing<Int32Array[]> {
  const isTour = typeof start === 'object' && !!start;
  if (!isTour) checkOneOf(caller, 'start', start, ['nearestNeighbour', 'random']);
  const named = nameGiven(isTour ? start : undefined, initial);
  if (!named.length) return [];
  // With the penalty of a forbidden edge, so that tours which have some are told apart.
  const distance = circuit.distance();
  function read([name, given]: [string, unknown]): Member {
    const tour = given as ArrayLike<number>;
    checkTour(caller, tour, circuit.instance.dimension, name);
    const rule = circuit.unmetRule(tour);
    if (rule) refuse(caller, name, `a tour with ${rule}`, tour);
    const genome = circuit.toNodes(tour);
    return { genome, fitness: lengthOf(genome, distance) };
  }
  const members = yield* mapInChunks(named, read, 1);
  return members.sort((a, b) => a.fitness - b.fitness).map(({ genome }) => genome);
}
