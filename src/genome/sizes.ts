import { checkInteger } from '../core/check';
import { checkLimit, MOST_CELLS, MOST_GENES, MOST_MEMBERS } from '../core/limits';
import type { Representation } from '../core/representation';
import { structureOf } from './structure';

type Measured = Pick<Representation<unknown>, 'validate' | 'bounds'>;

/** The most genes that a genome has, as far as is known without making one. */
export const genesIn = (representation: Measured): number =>
  structureOf(representation)?.genes || representation.bounds?.min.length || 1;

/** The fewest genes that a genome has. Only these are sure to take memory, since `initial` may give small genomes. */
export function fewestGenesIn(representation: Measured): number {
  const shape = structureOf(representation);
  if (shape?.kind === 'subset') return shape.minSize;
  if (shape?.kind === 'list') return shape.minLength * fewestGenesIn(shape.element);
  if (shape?.kind === 'record')
    return shape.fields.reduce((sum, [, field]) => sum + fewestGenesIn(field), 0);
  return shape?.kind === 'own' || shape?.kind === 'variants' ? 1 : genesIn(representation);
}

/** Checks the genes of a genome that is made of others. */
export function checkGenes(caller: string, genes: number): void {
  checkLimit(caller, 'the number of genes', genes, MOST_GENES);
}

/** Checks a number of random genomes that are about to be made, whose sizes are spread evenly. */
export function checkRandomMembers(caller: string, count: number, representation: Measured): void {
  if (count <= 0 || structureOf(representation)?.kind === 'own') return;
  const most = genesIn(representation);
  checkGenes(caller, most);
  const mean = (fewestGenesIn(representation) + most) / 2;
  checkLimit(caller, 'populationSize times the genes', count * mean, MOST_CELLS);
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
    checkLimit(
      caller,
      `${name} times the genes`,
      count * fewestGenesIn(representation),
      MOST_CELLS,
    );
}
