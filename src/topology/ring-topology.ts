import { tabulate } from '../util/arrays';
import { checkBoolean, checkInteger, checkOptions } from '../core/check';
import { checkLinks, link, toGraph, type Links, type Topology } from './graph';

/**
 * Options of {@link ringTopology}.
 *
 * @category Topologies
 */
export interface RingTopologyOptions {
  /** Neighbours on each side. Default: 1. */
  readonly radius?: number;
  /** Links each node only to those after it. Default: false. */
  readonly directed?: boolean;
}

export function ringLinks(size: number, radius: number): Links {
  const links = tabulate(size, () => new Set<number>());
  for (let step = 1; step <= Math.min(radius, size); step++) {
    for (let node = 0; node < size; node++) link(links, node, (node + step) % size);
  }
  return links;
}

/**
 * A ring lattice, on which good genes spread most slowly.
 *
 * @example
 * ```ts
 * import { createRandom, ringTopology } from 'allele';
 *
 * console.log(ringTopology({ radius: 2 })(8, { random: createRandom(1) }));
 * ```
 * @category Topologies
 */
export function ringTopology(options: RingTopologyOptions = {}): Topology {
  checkOptions('ringTopology', options, ['radius', 'directed']);
  const { radius = 1, directed = false } = options;
  checkInteger('ringTopology', 'radius', radius, 1);
  checkBoolean('ringTopology', 'directed', directed);
  return (size) => {
    checkLinks('ringTopology', size * Math.min(radius, size));
    return directed
      ? tabulate(size, (node) => tabulate(Math.min(radius, size - 1), (i) => (node + i + 1) % size))
      : toGraph(ringLinks(size, radius));
  };
}
