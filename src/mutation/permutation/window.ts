import { checkInteger, checkOptions } from '../../core/check';
import type { Random } from '../../core/random';
import { drawPair } from '../../random/positions';

/**
 * Options of the permutation mutations that can be kept local.
 *
 * @category Mutations
 */
export interface WindowOptions {
  /**
   * The greatest distance between two changed positions, at least 1. The moves within it stay
   * equally likely. Default: no limit.
   */
  readonly window?: number;
}

export function readWindow(caller: string, options: WindowOptions): number {
  checkOptions(caller, options, ['window']);
  const { window: limit = Infinity } = options;
  if (limit !== Infinity) checkInteger(caller, 'window', limit, 1);
  return limit;
}

/** {@link drawPair} among the pairs at most `span` apart. At least half of the tries succeed. */
export function drawNearPair(bound: number, span: number, random: Random): [number, number] {
  if (span >= bound - 1) return drawPair(bound, random);
  for (;;) {
    const first = random.int(bound - 1);
    const second = first + 1 + random.int(span);
    if (second < bound) return [first, second];
  }
}
