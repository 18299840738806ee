import { tabulate } from '../util/arrays';
import { checkInteger, checkOptions } from '../core/check';
import { checkLinks, link, toGraph, type Topology } from './graph';

/**
 * Options of {@link scaleFreeTopology}.
 *
 * @category Topologies
 */
export interface ScaleFreeTopologyOptions {
  /** Nodes in the clique from which the graph grows. Default: 3. */
  readonly kernel?: number;
  /** Edges in all, met exactly. Default: the kernel's, and two for each other node. */
  readonly edges?: number;
}

/**
 * A scale-free graph: each new node links to old ones in proportion to their degree (Barabási and
 * Albert 1999).
 *
 * It is connected, and its few hubs spread good genes fast.
 *
 * @example
 * ```ts
 * import { createRandom, scaleFreeTopology } from 'allele';
 *
 * const graph = scaleFreeTopology({ edges: 200 })(100, { random: createRandom(1) });
 * console.log(Math.max(...graph.map((neighbours) => neighbours.length)));
 * ```
 * @throws If `edges` is too few to connect the graph, or more than it can hold.
 * @category Topologies
 */
export function scaleFreeTopology(options: ScaleFreeTopologyOptions = {}): Topology {
  checkOptions('scaleFreeTopology', options, ['kernel', 'edges']);
  checkInteger('scaleFreeTopology', 'kernel', options.kernel ?? 3, 2);
  if (options.edges !== undefined) checkInteger('scaleFreeTopology', 'edges', options.edges);
  return (size, { random }) => {
    const kernel = Math.min(options.kernel ?? 3, size);
    const pairs = (nodes: number): number => (nodes * (nodes - 1)) / 2;
    const { edges = pairs(kernel) + 2 * (size - kernel) } = options;
    checkInteger('scaleFreeTopology', 'edges', edges, pairs(kernel) + size - kernel, pairs(size));
    checkLinks('scaleFreeTopology', edges);
    const links = tabulate(size, () => new Set<number>());
    /** Both ends of every edge, so that a uniform pick is proportional to degree. */
    const ends: number[] = [];
    for (let node = 1; node < size; node++) {
      const share = Math.round((edges - ends.length / 2) / (size - node));
      const wanted = node < kernel ? node : Math.min(node, share);
      const targets = new Set(wanted === node ? tabulate(node, (i) => i) : []);
      while (targets.size < wanted) targets.add(random.pick(ends));
      for (const target of targets) {
        link(links, node, target);
        ends.push(node, target);
      }
    }
    return toGraph(links);
  };
}
