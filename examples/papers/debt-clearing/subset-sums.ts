/** Each sum that some values reach, with the position of the value that first reached it. */
type Sums = Map<number, number>;

function membersOf(sums: Sums, sum: number, values: readonly number[]): number[] {
  const members: number[] = [];
  for (let rest = sum; rest !== 0;) {
    const position = sums.get(rest) as number;
    members.push(position);
    rest -= values[position];
  }
  return members;
}

/**
 * Finds a zero-sum set of positions of any size, or none, in about `effort` steps. It fills two
 * tables of sums in turn, and looks for opposite ones. The last value stays out, so that the set is
 * not the whole; if all sum to zero, that loses no split.
 */
export function anyGroup(values: readonly number[], effort: number): number[] | undefined {
  const tables: Sums[] = [new Map([[0, -1]]), new Map([[0, -1]])];
  for (let i = 0, steps = 0; i < values.length - 1 && steps < effort; i++) {
    const [own, other] = i % 2 ? tables : [tables[1], tables[0]];
    for (const before of [...own.keys()]) {
      const sum = before + values[i];
      if (other.has(0 - sum)) {
        return [i, ...membersOf(own, before, values), ...membersOf(other, 0 - sum, values)];
      }
      if (!own.has(sum)) own.set(sum, i);
      steps++;
    }
  }
  return undefined;
}
