import { checkInteger, checkNumber, checkOptions } from '../core/check';
import { checkLinks, link, toGraph, type Topology } from './graph';
import { ringLinks } from './ring-topology';

/**
 * Options of {@link smallWorldTopology}.
 *
 * @category Topologies
 */
export interface SmallWorldTopologyOptions {
  /** Neighbours on each side in the ring. Default: 2. */
  readonly radius?: number;
  /** The probability β that an edge is rewired. Default: 0.05. */
  readonly rate?: number;
}

/**
 * A small world: a ring lattice with a few edges rewired at random (Watts and Strogatz 1998).
 *
 * Paths become short while neighbourhoods stay clustered. The number of edges is that of the ring.
 *
 * @example
 * ```ts
 * import { createRandom, meanPathLength, smallWorldTopology } from 'allele';
 *
 * console.log(meanPathLength(smallWorldTopology({ rate: 0.1 })(100, { random: createRandom(1) })));
 * ```
 * @category Topologies
 */
export function smallWorldTopology(options: SmallWorldTopologyOptions = {}): Topology {
  checkOptions('smallWorldTopology', options, ['radius', 'rate']);
  const { radius = 2, rate = 0.05 } = options;
  checkInteger('smallWorldTopology', 'radius', radius, 1);
  checkNumber('smallWorldTopology', 'rate', rate, 0, 1);
  return (size, { random }) => {
    checkLinks('smallWorldTopology', size * Math.min(radius, size));
    const links = ringLinks(size, radius);
    for (let step = 1; step <= Math.min(radius, size); step++) {
      for (let node = 0; node < size; node++) {
        const old = (node + step) % size;
        const own = links[node];
        if (!own.has(old) || own.size >= size - 1 || !random.chance(rate)) continue;
        let target = node;
        while (target === node || own.has(target)) target = random.int(size);
        own.delete(old);
        links[old].delete(node);
        link(links, node, target);
      }
    }
    return toGraph(links);
  };
}
