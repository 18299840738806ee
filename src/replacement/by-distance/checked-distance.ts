import { checkFunction, refuse } from '../../core/check';
import type { Distance } from '../../core/operators';

/** Checks a distance now, and each of its results later: a NaN would pass every comparison unseen. */
export function checkedDistance<G>(caller: string, distance: Distance<G>): Distance<G> {
  checkFunction(caller, 'distance', distance);
  return (a, b) => {
    const gap = distance(a, b);
    return typeof gap === 'number' && gap >= 0
      ? gap
      : refuse(caller, 'the result of distance', 'a number of at least 0', gap);
  };
}
