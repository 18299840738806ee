import { hasIdentity, isList, isRecord } from '../util/records';
import { placeOfItem } from './user-items';

/** How many numbers, choices and items a genome holds, at any depth. */
export function geneCount(genome: unknown, depth = 0): number {
  if (!hasIdentity(genome) || placeOfItem(genome) !== undefined || depth > 6) return 1;
  const parts = isList(genome)
    ? Array.from(genome)
    : isRecord(genome)
      ? Object.values(genome)
      : [0];
  return parts.reduce<number>((sum, part) => sum + geneCount(part, depth + 1), 0);
}
