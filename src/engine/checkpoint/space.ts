import type { Bounds } from '../../core/context';
import type { Representation } from '../../core/representation';

/** What a checkpoint knows of its representation: enough to notice that it has changed. */
export interface Space {
  /** How the representation describes a genome. */
  readonly text?: string;
  readonly bounds?: Bounds;
  readonly parts?: readonly Space[];
}

export function spaceOf(
  representation: Pick<Representation<unknown>, 'validate' | 'bounds' | 'parts'>,
): Space {
  let text: string | undefined;
  try {
    text = representation.validate(undefined);
  } catch {
    // A user's own `validate` may count on being given a genome.
  }
  return { text, bounds: representation.bounds, parts: representation.parts?.map(spaceOf) };
}

/** The kinds of number in a space. Bits would pass for reals from 0 to 1, but for this. */
export const genesOf = ({ bounds, parts }: Space): string =>
  parts?.map(genesOf).join() ?? (bounds ? (bounds.integer ? 'whole' : 'real') : 'other');
