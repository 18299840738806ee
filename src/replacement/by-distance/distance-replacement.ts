import type { LineageContext } from '../../core/context';
import type { Individual, Population } from '../../core/individual';

/**
 * A replacement for the genomes that its distance takes, and any goal. `C` is what else it reads from
 * the context.
 *
 * @category Core
 */
export type DistanceReplacement<G, C = unknown> = <H extends G, F>(
  parents: Population<H, F>,
  offspring: Population<H, F>,
  context: LineageContext<H, F> & C,
) => Individual<H, F>[];
