import { tabulate } from '../../util/arrays';
import type { RandomContext } from '../../core/context';
import type { Representation } from '../../core/representation';

/** The start that others fall back on: the representation's own random genomes. */
export function randomStart<G>(
  count: number,
  context: RandomContext & { readonly representation: Representation<G> },
): G[] {
  return tabulate(count, () => context.representation.create(context));
}
