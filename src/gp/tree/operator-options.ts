import type { Representation } from '../../core/representation';
import type { Tree } from './tree';

/**
 * What every operator on trees needs.
 *
 * @category Trees
 */
export interface TreeOperatorOptions {
  /** From {@link trees}. It has the functions, their types and the limits. */
  readonly representation: Representation<Tree>;
}
