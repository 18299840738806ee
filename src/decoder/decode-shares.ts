import { atGene, checkGeneCount, checkPerGene, type PerGene } from '../genome/bounds';
import { checkNumber, refuse } from '../core/check';

/**
 * Turns shares into weights that sum to 1, each at least its floor, as for a portfolio or a mixture.
 *
 * What the floors leave is divided in proportion to the shares, or equally if all are 0.
 *
 * @param floors - One for all weights, or one for each.
 * @example
 * ```ts
 * import { decodeShares } from 'allele';
 *
 * console.log(decodeShares([1, 3], 0.1)); // 0.3 and 0.7
 * ```
 * @throws If the floors sum to more than 1.
 * @category Decoders
 */
export function decodeShares(shares: readonly number[], floors: PerGene = 0): number[] {
  const caller = 'decodeShares';
  checkPerGene(caller, 'floors', floors, (who, name, floor) => checkNumber(who, name, floor, 0, 1));
  checkGeneCount(caller, 'floors', floors, shares.length);
  let total = 0;
  let reserved = 0;
  shares.forEach((share, i) => {
    checkNumber(caller, `share ${i}`, share, 0);
    total += share;
    reserved += atGene(floors, i);
  });
  if (reserved > 1 + 1e-12) refuse(caller, 'the sum of the floors', 'at most 1', reserved);
  const free = Math.max(0, 1 - reserved);
  return shares.map(
    (share, i) => atGene(floors, i) + free * (total ? share / total : 1 / shares.length),
  );
}
