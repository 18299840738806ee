/* How an annealer accepts a worse move: the Metropolis rule, and its usual schedule. */
import type { Random } from '../../core/random';

/** The chance that a move which loses so much is made. */
export const acceptanceChance = (loss: number, temperature: number): number =>
  Math.exp(-loss / temperature);

/**
 * The most that the next move may lose and still be made. Drawing it in advance gives each loss its
 * {@link acceptanceChance}, and lets a search give up on a move as soon as it has lost too much.
 */
export const drawAllowedLoss = (temperature: number, random: Random): number =>
  -temperature * Math.log(1 - random.float());

/** Geometric cooling: the value that falls from `first` to `last` as `progress` goes from 0 to 1. */
export const cooled = (first: number, last: number, progress: number): number =>
  first * (last / first) ** progress;
