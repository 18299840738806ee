import { indices } from '../util/arrays';
import { checkInteger, refuse } from '../core/check';
import { addCount, countBelow, uncountedAt } from '../util/counts';
import type { Permutation } from '../core/representation';
import { isIndex } from '../genome/relabel';

/** Up to this many elements, shifting an array is quicker than allocating and walking a tree. */
const SHORT = 64;

function decodeByShifting(code: readonly number[]): number[] {
  const order = indices(code.length + 1);
  for (let i = 0; i < code.length; i++) {
    const element = order[i + code[i]];
    for (let j = i + code[i]; j > i; j--) order[j] = order[j - 1];
    order[i] = element;
  }
  return order;
}

function decodeByTree(code: readonly number[]): number[] {
  const used = new Int32Array(code.length + 2);
  const order: number[] = [];
  for (let i = 0; i <= code.length; i++) {
    order.push(uncountedAt(used, i < code.length ? code[i] : 0));
    addCount(used, order[i], 1);
  }
  return order;
}

/**
 * The order of 0..n-1 that a Lehmer code of n - 1 genes stands for: each gene is the rank of the
 * next element among those not yet used.
 *
 * It reads a genome of {@link lehmerCode}. Cost: O(n log n).
 *
 * @example
 * ```ts
 * import { decodeLehmerCode } from 'allele';
 *
 * console.log(decodeLehmerCode([1, 2, 0])); // [1, 3, 0, 2]
 * ```
 * @throws If gene i is not a whole number from 0 to n - 1 - i.
 * @category Decoders
 */
export function decodeLehmerCode(code: readonly number[]): Permutation {
  if (typeof code?.length !== 'number') refuse('decodeLehmerCode', 'code', 'an array', code);
  const n = code.length + 1;
  for (let i = 0; i < n - 1; i++) {
    if (!isIndex(code[i], n - i))
      checkInteger('decodeLehmerCode', `gene ${i}`, code[i], 0, n - 1 - i);
  }
  return (n <= SHORT ? decodeByShifting(code) : decodeByTree(code)) as unknown as Permutation;
}

/**
 * The Lehmer code of an order of 0..n-1, with which a known order can start a run.
 *
 * It is the inverse of {@link decodeLehmerCode}. Cost: O(n log n).
 *
 * @example
 * ```ts
 * import { encodeLehmerCode } from 'allele';
 *
 * console.log(encodeLehmerCode([1, 3, 0, 2])); // [1, 2, 0]
 * ```
 * @throws Unless the order holds each of 0..n-1 once.
 * @category Decoders
 */
export function encodeLehmerCode(order: readonly number[]): number[] {
  const caller = 'encodeLehmerCode';
  if (!Array.isArray(order) || !order.length) refuse(caller, 'order', 'a non-empty array', order);
  const used = new Int32Array(order.length + 1);
  const code: number[] = [];
  for (let i = 0; i < order.length; i++) {
    const element: number = order[i];
    checkInteger(caller, `element ${i}`, element, 0, order.length - 1);
    const below = countBelow(used, element);
    if (countBelow(used, element + 1) > below) {
      refuse(caller, `element ${i}`, 'unlike those before it', element);
    }
    code.push(element - below);
    addCount(used, element, 1);
  }
  return code.slice(0, -1);
}
