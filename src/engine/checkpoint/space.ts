import { show } from '../../core/check';
import type { Representation } from '../../core/representation';
import { structureOf } from '../../genome/structure';

/** An outline of a representation, by which a resumed run notices that it has changed. */
export const spaceOf = <G>(representation: Representation<G> | undefined): string | undefined =>
  JSON.stringify(representation, (key, part) => {
    // The user's items need not be plain data.
    if (key === 'items') return [show(part), part.length];
    // Genes often share one set of choices.
    if (key === 'sets') return [...new Set(part)];
    return part?.validate ? (structureOf(part) ?? part.bounds ?? null) : part;
  });

/** Bits would pass for reals from 0 to 1, but for this. */
export const hasReals = (space: string | undefined): boolean =>
  !!space?.includes('"integer":false');
