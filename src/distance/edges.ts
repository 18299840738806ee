import { checkBoolean, checkOptions } from '../core/check';

/**
 * Which pairs of an order count as its edges, in {@link brokenPairsDistance} and
 * {@link edgeEntropy}.
 *
 * @category Distances
 */
export interface EdgeOptions {
  /** Whether the last element is next to the first, as in a tour; false for a path. Default: true. */
  readonly cyclic?: boolean;
  /** Whether `a b` and `b a` are different edges. Default: false. */
  readonly directed?: boolean;
}

export function readEdgeOptions(caller: string, options: EdgeOptions): Required<EdgeOptions> {
  checkOptions(caller, options, ['cyclic', 'directed']);
  const { cyclic = true, directed = false } = options;
  checkBoolean(caller, 'cyclic', cyclic);
  checkBoolean(caller, 'directed', directed);
  return { cyclic, directed };
}
