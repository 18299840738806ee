import { checkNumber, checkOptions } from '../../core/check';
import type { Random } from '../../core/random';
import { drawGap } from '../../random/positions';
import { withRoom } from '../../util/scratch';

/** For each position, 1 if it is chosen and 0 if not. */
export type Mask = ArrayLike<number>;

let scratch: Int32Array | undefined;

/** All masks share one table, so each is valid until the next is made. */
const emptyMask = (length: number): Int32Array =>
  (scratch = withRoom(scratch, length)).fill(0, 0, length);

/**
 * Options of the permutation crossovers that choose each position independently.
 *
 * @category Crossovers
 */
export interface PositionRateOptions {
  /** The probability that each position is chosen. Default: 0.5, unless the crossover names another. */
  readonly rate?: number;
}

export function readRate(caller: string, options: PositionRateOptions, usual = 0.5): number {
  checkOptions(caller, options, ['rate']);
  const { rate = usual } = options;
  checkNumber(caller, 'rate', rate, 0, 1);
  return rate;
}

export function segmentMask(length: number, start: number, end: number): Mask {
  return emptyMask(length).fill(1, start, end);
}

const COINS_PER_DRAW = 20;

export function drawMask(length: number, rate: number, random: Random): Mask {
  const mask = emptyMask(length);
  if (rate === 0.5) {
    for (let i = 0, coins = 1; i < length; i++, coins >>= 1) {
      // The leading 1 marks the end of the coins.
      if (coins === 1) coins = random.int(1 << COINS_PER_DRAW) | (1 << COINS_PER_DRAW);
      mask[i] = coins & 1;
    }
  } else {
    for (let i = drawGap(rate, random); i < length; i += 1 + drawGap(rate, random)) mask[i] = 1;
  }
  return mask;
}
