import { checkFunction, refuse } from '../core/check';
import type { Random } from '../core/random';
import { sumOf } from '../util/vectors';

/** A checked copy of the operators to choose among. */
export function checkedOperators<O>(caller: string, operators: readonly O[]): readonly O[] {
  if (!Array.isArray(operators) || !operators.length) {
    refuse(caller, 'the operators', 'a non-empty array', operators);
  }
  for (let i = 0; i < operators.length; i++) checkFunction(caller, `operator ${i}`, operators[i]);
  return operators.slice();
}

/** A position, drawn in proportion to its weight. At least one weight is above 0. */
export function drawWeighted(
  weights: readonly number[],
  random: Random,
  total = sumOf(weights),
): number {
  let left = random.float() * total;
  // Rounding can leave a little over, which goes to the last position that has any weight.
  let chosen = 0;
  for (let i = 0; i < weights.length && left >= 0; i++) {
    if (weights[i] > 0) chosen = i;
    left -= weights[i];
  }
  return chosen;
}
