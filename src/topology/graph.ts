import { refuse } from '../core/check';
import type { RandomContext } from '../core/context';
import { checkLimit, MOST_LINKS } from '../core/limits';

/**
 * For each node, the nodes that it is linked to.
 *
 * @category Topologies
 */
export type Graph = readonly (readonly number[])[];

/**
 * Makes the graph on which `size` cells or islands live. Algorithms call it once, at the start.
 *
 * @category Topologies
 */
export type Topology = (size: number, context: RandomContext) => Graph;

/** Calls a topology, which may be the user's own, and checks what it returns. */
export function buildGraph(
  caller: string,
  topology: Topology,
  size: number,
  context: RandomContext,
): Graph {
  const graph = topology(size, context);
  if (graph?.length !== size)
    refuse(caller, 'the number of nodes in the topology', `${size}`, graph?.length);
  graph.forEach((neighbours, node) => {
    if (
      Array.isArray(neighbours) &&
      neighbours.every((other) => Number.isInteger(other) && other >= 0 && other < size)
    )
      return;
    refuse(caller, `the neighbours of node ${node}`, `whole numbers below ${size}`, neighbours);
  });
  return graph;
}

export const checkLinks = (caller: string, count: number): void =>
  checkLimit(caller, 'the number of links', count, MOST_LINKS);

/** An undirected graph under construction, without loops or double edges. */
export type Links = Set<number>[];

export function link(links: Links, a: number, b: number): void {
  if (a === b) return;
  links[a].add(b);
  links[b].add(a);
}

export const toGraph = (links: Links): Graph => links.map((neighbours) => [...neighbours]);
