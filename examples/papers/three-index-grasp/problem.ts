import type { Random } from 'allele';
import { checkLimit, failAt } from '../../shared/input-error';
import { readTokens } from '../../shared/tokens';

export const MAX_SIZE = 100;
const COSTS = { min: -1e12, max: 1e12 };

export interface Cube {
  readonly size: number;
  /** The cost of (i, j, k) is at `(i * size + j) * size + k`. */
  readonly costs: Float64Array;
}

/** The j of each i, then `size + k` for each i: one permutation whose halves never mix. */
export type Assignment = readonly number[];

export const costOf = ({ size, costs }: Cube, i: number, j: number, k: number): number =>
  costs[(i * size + j) * size + k];

export function totalCost(cube: Cube, genome: Assignment): number {
  const { size } = cube;
  let total = 0;
  for (let i = 0; i < size; i++) total += costOf(cube, i, genome[i], genome[size + i] - size);
  return total;
}

export const triplesOf = ({ size }: Cube, genome: Assignment): number[][] =>
  genome.slice(0, size).map((j, i) => [i, j, genome[size + i] - size]);

/** Reads n³ costs, alone or after the header `3 n n n`. No two cubes differ by 4, so the count tells. */
export function readCube(bytes: Uint8Array): Cube {
  const tokens = readTokens(bytes, { comment: /#.*$/ });
  const numbers: number[] = [];
  while (!tokens.done) {
    numbers.push(tokens.number('a cost', COSTS));
    if (numbers.length > MAX_SIZE ** 3 + 4) tokens.fail(`n is above the limit of ${MAX_SIZE}`);
  }
  const [dimensions, claimed, second, third] = numbers;
  const headed = dimensions === 3 && claimed === second && claimed === third && claimed > 0;
  const bare = Math.round(Math.cbrt(numbers.length));
  // A file cut short can leave a cube by chance, but then its header stands on a line of its own.
  if (
    bare ** 3 === numbers.length &&
    !(headed && /^\s*3\n\S+[ \t]+\S+[ \t]+\S+\n/.test(tokens.text))
  )
    return { size: bare, costs: Float64Array.from(numbers) };
  if (!headed) {
    const expected = 'n³ costs, alone or after the header "3 n n n"';
    failAt(tokens.line, `the file ends after ${numbers.length} numbers; it must hold ${expected}`);
  }
  checkLimit(1, 'n', claimed, MAX_SIZE);
  const count = numbers.length - 4;
  if (count !== claimed ** 3 || !Number.isInteger(claimed)) {
    failAt(tokens.line, `n = ${claimed} needs ${claimed ** 3} costs, but ${count} follow`);
  }
  return { size: claimed, costs: Float64Array.from(numbers.slice(4)) };
}

export const families = ['bs', 'brw', 'fh'] as const;

/** The paper's generators: uniform costs, products of three factors, or squares. */
export function drawCube(size: number, family: (typeof families)[number], random: Random): Cube {
  const factors = Array.from({ length: 3 * size }, () => random.between(1, 10));
  const draw = {
    bs: () => random.int(100),
    brw: (_: unknown, at: number) =>
      factors[Math.floor(at / size ** 2)] *
      factors[size + (Math.floor(at / size) % size)] *
      factors[2 * size + (at % size)],
    fh: () => Math.floor(10_000 * random.float() ** 2),
  }[family];
  return { size, costs: Float64Array.from({ length: size ** 3 }, draw) };
}
