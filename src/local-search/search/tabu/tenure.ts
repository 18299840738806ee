import {
  checkInteger,
  checkNumber,
  checkOptions,
  checkPositive,
  refuse,
} from '../../../core/check';
import type { Random } from '../../../core/random';
import { drawGap } from '../../../random/positions';

/**
 * A tenure drawn afresh for each move.
 *
 * @category Local search
 */
export interface RandomTenure {
  /** The least tenure. */
  readonly min: number;
  /** The greatest tenure. */
  readonly max: number;
}

/**
 * A tenure that starts at `min`, grows when the search comes back to a genome, and shrinks after a
 * quiet spell (Battiti and Tecchiolli 1994).
 *
 * @category Local search
 */
export interface ReactiveTenure extends RandomTenure {
  /** How much it grows or shrinks by. */
  readonly step: number;
  /** Iterations without a change of tenure after which it shrinks. */
  readonly quiet: number;
  /** How many of the latest genomes are remembered. Default: 1,000. */
  readonly window?: number;
}

/**
 * A tenure that ends by chance.
 *
 * @category Local search
 */
export interface ExpiringTenure {
  /** The probability that a ban ends after each iteration. The mean tenure is its reciprocal. */
  readonly expiry: number;
}

/**
 * For how many iterations {@link tabuSearch} bars what a move dropped.
 *
 * @category Local search
 */
export type Tenure = number | RandomTenure | ReactiveTenure | ExpiringTenure;

/** What a reactive tenure has learnt. */
export interface Reaction {
  length: number;
  /** Iterations since the length last changed. */
  calm: number;
  /** Hashes of the latest genomes, in a ring. */
  readonly seen: number[];
}

export function checkTenure(caller: string, tenure: Tenure): void {
  if (typeof tenure === 'number') return checkInteger(caller, 'tenure', tenure);
  if (typeof tenure !== 'object' || !tenure) {
    refuse(caller, 'tenure', 'a number, { min, max } or { expiry }', tenure);
  }
  if ('expiry' in tenure) {
    checkOptions(`${caller}: tenure`, tenure, ['expiry']);
    checkPositive(caller, 'tenure.expiry', tenure.expiry);
    return checkNumber(caller, 'tenure.expiry', tenure.expiry, 0, 1);
  }
  checkOptions(`${caller}: tenure`, tenure, ['min', 'max', 'step', 'quiet', 'window']);
  checkInteger(caller, 'tenure.min', tenure.min);
  checkInteger(caller, 'tenure.max', tenure.max, tenure.min);
  const { step, quiet, window } = tenure as Partial<ReactiveTenure>;
  if ((step ?? quiet ?? window) === undefined) return;
  checkInteger(caller, 'tenure.step', step, 1);
  checkInteger(caller, 'tenure.quiet', quiet, 1);
  if (window !== undefined) checkInteger(caller, 'tenure.window', window, 1);
}

export function isReactive(tenure: Tenure): tenure is ReactiveTenure {
  return (tenure as Partial<ReactiveTenure>).step !== undefined;
}

export function drawTenure(tenure: Tenure, random: Random): number {
  if (typeof tenure === 'number') return tenure;
  if ('expiry' in tenure) return 1 + drawGap(tenure.expiry, random);
  return random.between(tenure.min, tenure.max);
}

/** Notes the genome at which an iteration stands, and returns the tenure for its move. */
export function react(
  { min, max, step, quiet, window = 1000 }: ReactiveTenure,
  reaction: Reaction,
  hash: number,
  iteration: number,
): number {
  const revisited = reaction.seen.includes(hash);
  reaction.seen[iteration % window] = hash;
  if (revisited || ++reaction.calm >= quiet) {
    reaction.length = Math.max(min, Math.min(max, reaction.length + (revisited ? step : -step)));
    reaction.calm = 0;
  }
  return reaction.length;
}
