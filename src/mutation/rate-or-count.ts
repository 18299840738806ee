import { checkInteger, checkNumber, refuse } from '../core/check';

/** Checks the two ways of saying how many genes a mutation changes. */
export function checkRateOrCount(
  caller: string,
  { rate, count }: { readonly rate?: number; readonly count?: number },
): void {
  if (rate !== undefined) checkNumber(caller, 'rate', rate, 0, 1);
  if (count === undefined) return;
  checkInteger(caller, 'count', count);
  if (rate !== undefined) refuse(caller, 'rate', 'left out when count is given', rate);
}
