import { checkFunction, checkOptions } from '../../core/check';

/**
 * Options of a neighbourhood or path whose moves are named by two positions.
 *
 * @category Local search
 */
export interface PairMoveOptions<G> {
  /** The change of fitness that the move would make, or NaN to bar it. Default: evaluate in full. */
  readonly delta?: (genome: G, i: number, j: number) => number;
}

export function checkDeltaOption(caller: string, options: { readonly delta?: unknown }): void {
  checkOptions(caller, options, ['delta']);
  if (options.delta !== undefined) checkFunction(caller, 'delta', options.delta);
}
