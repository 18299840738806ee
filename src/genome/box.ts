import type { Bounds } from '../core/context';
import { checkRepresentation, type Representation } from '../core/representation';
import { geneAt } from './genes';

/** The bounds of a representation of arrays of numbers, for a part that cannot work without them. */
export function boundsOf(
  caller: string,
  representation: Representation<readonly number[]>,
): Bounds {
  checkRepresentation(caller, representation);
  const { bounds } = representation;
  if (bounds && !bounds.element) return bounds;
  throw new TypeError(`${caller}: needs a representation with bounds, such as reals or integers`);
}

/** {@link boundsOf} for a part that moves each gene freely, and so would break a rule such as a sum. */
export function boxOf(caller: string, representation: Representation<readonly number[]>): Bounds {
  const bounds = boundsOf(caller, representation);
  for (const share of [0.01, 0.99]) {
    const expected = representation.validate(bounds.min.map((_, i) => geneAt(share, i, bounds)));
    if (expected === undefined) continue;
    throw new TypeError(
      `${caller}: needs a representation whose genes are free within their bounds, such as reals ` +
        `or integers, got one whose genome must be ${expected}`,
    );
  }
  return bounds;
}
