import { indices, tabulate } from '../util/arrays';
import { checkLinks, type Topology } from './graph';

/**
 * Links every node to every other, as in an unstructured (panmictic) population. It takes O(n²)
 * memory.
 *
 * @category Topologies
 */
export function completeTopology(): Topology {
  return (size) => {
    checkLinks('completeTopology', (size * (size - 1)) / 2);
    return tabulate(size, (node) => indices(size).filter((other) => other !== node));
  };
}
