import type { Random } from '../core/random';

/** Standard normal deviates. It uses both of each pair of the polar method, so is twice as fast as `random.normal`. */
export function drawNormals(count: number, random: Random): number[] {
  const values: number[] = [];
  while (values.length < count) {
    const x = 2 * random.float() - 1;
    const y = 2 * random.float() - 1;
    const square = x * x + y * y;
    if (square >= 1 || square === 0) continue;
    const scale = Math.sqrt((-2 * Math.log(square)) / square);
    values.push(x * scale);
    if (values.length < count) values.push(y * scale);
  }
  return values;
}
