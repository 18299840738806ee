import { checkInteger } from '../core/check';
import { checkLimit, MOST_CELLS, MOST_GENES, MOST_MEMBERS } from '../core/limits';
import type { Representation } from '../core/representation';
import { structureOf } from './structure';

type Measured = Pick<Representation<unknown>, 'validate' | 'bounds'>;

/** The most genes that a genome has, as far as is known without making one. */
export const genesIn = (representation: Measured): number =>
  structureOf(representation)?.genes || representation.bounds?.min.length || 1;

/** The genes of a genome that is made of others, checked. */
export function totalGenes(caller: string, genes: number): number {
  checkLimit(caller, 'the number of genes', genes, MOST_GENES);
  return genes;
}

/** Checks a number of genomes that will be held at once. */
export function checkMembers(
  caller: string,
  name: string,
  count: unknown,
  representation: Measured | undefined,
  least = 1,
): asserts count is number {
  checkInteger(caller, name, count, least);
  checkLimit(caller, name, count, MOST_MEMBERS);
  if (representation)
    checkLimit(caller, `${name} times the genes`, count * genesIn(representation), MOST_CELLS);
}
