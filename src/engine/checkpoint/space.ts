import type { Representation } from '../../core/representation';
import { structureOf } from '../../genome/structure';

/** An outline of a representation, by which a resumed run notices that it has changed. */
export const spaceOf = <G>(representation: Representation<G> | undefined): string | undefined =>
  JSON.stringify(representation, (_, part) => {
    if (!part?.validate) return part;
    const structure = structureOf(part);
    return structure?.outline ?? structure ?? [part.bounds];
  });

/** Bits would pass for reals from 0 to 1, but for this. */
export const hasReals = (space: string | undefined): boolean =>
  !!space?.includes('"integer":false');
