import { tabulate } from '../util/arrays';
import { checkBoolean, checkInteger, checkOptions, refuse } from '../core/check';
import { link, toGraph, type Topology } from './graph';

/**
 * Options of {@link torusTopology}.
 *
 * @category Topologies
 */
export interface TorusTopologyOptions {
  /** Cells in a row; it must divide the size. Default: the grid is as square as it can be. */
  readonly width?: number;
  /** Links the four diagonal cells too (the Moore neighbourhood). Default: false. */
  readonly diagonals?: boolean;
}

/** The least divisor of `size` that is at least its square root. */
export function squarestWidth(size: number): number {
  let width = Math.max(1, Math.ceil(Math.sqrt(size)));
  while (size % width) width++;
  return width;
}

/**
 * A grid that wraps round, numbered row by row, with neighbours to the north, east, south and west.
 *
 * @example
 * ```ts
 * import { createRandom, torusTopology } from 'allele';
 *
 * console.log(torusTopology({ width: 4 })(12, { random: createRandom(1) }));
 * ```
 * @category Topologies
 */
export function torusTopology(options: TorusTopologyOptions = {}): Topology {
  checkOptions('torusTopology', options, ['width', 'diagonals']);
  const { diagonals = false } = options;
  if (options.width !== undefined) checkInteger('torusTopology', 'width', options.width, 1);
  checkBoolean('torusTopology', 'diagonals', diagonals);
  return (size) => {
    const { width = squarestWidth(size) } = options;
    if (size % width) refuse('torusTopology', 'width', `a divisor of the size, ${size}`, width);
    const links = tabulate(size, () => new Set<number>());
    for (let cell = 0; cell < size; cell++) {
      const column = cell % width;
      const east = cell - column + ((column + 1) % width);
      const below = (other: number): number => (other + width) % size;
      link(links, cell, east);
      link(links, cell, below(cell));
      if (!diagonals) continue;
      link(links, cell, below(east));
      link(links, east, below(cell));
    }
    return toGraph(links);
  };
}
