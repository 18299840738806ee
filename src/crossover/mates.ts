import { checkFunction, refuse } from '../core/check';
import type { MateContext } from '../core/context';

/** `count` parents of one length: the two given, then others from the context. */
export function gatherParents<T>(
  caller: string,
  a: readonly T[],
  b: readonly T[],
  count: number,
  context: MateContext<readonly T[]>,
): (readonly T[])[] {
  checkFunction(caller, 'context.mate', context.mate);
  const parents = [a, b];
  while (parents.length < count) parents.push(context.mate());
  for (const parent of parents) {
    if (parent.length !== a.length) {
      refuse(caller, 'the length of each parent', `${a.length}, like the first`, parent.length);
    }
  }
  return parents;
}
