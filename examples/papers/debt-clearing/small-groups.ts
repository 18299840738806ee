/** Sets of positions with one sum, as a chain. */
interface Entry {
  readonly members: readonly number[];
  readonly next: Entry | undefined;
}

/** How many sets of the opposite sum to try, which bounds the work when values repeat. */
const PROBES = 8;

/**
 * Finds disjoint zero-sum sets of positions, smallest first, by meeting in the middle: a set of k
 * values is matched with a stored set of k - 1, and then with one of k. Each of those passes looks
 * at `effort` sets at most.
 */
export function smallGroups(values: readonly number[], effort: number): (readonly number[])[] {
  const used = new Uint8Array(values.length);
  const groups: (readonly number[])[] = [];
  const stored = new Map<number, Entry>();
  const chosen: number[] = [];
  let left = values.length;
  let steps = 0;

  function match(sum: number): boolean {
    let entry = stored.get(0 - sum);
    for (let probe = 0; entry && probe < PROBES; probe++, entry = entry.next) {
      if (entry.members.some((i) => used[i] || chosen.includes(i))) continue;
      const group = chosen.concat(entry.members);
      for (const i of group) used[i] = 1;
      left -= group.length;
      groups.push(group);
      return true;
    }
    return false;
  }

  /** Extends `chosen` by `more` positions below `end`, so that early values combine first. */
  function visit(more: number, end: number, sum: number, store: boolean): void {
    if (more === 0) {
      if (!match(sum) && store) stored.set(sum, { members: chosen.slice(), next: stored.get(sum) });
      return;
    }
    for (let i = more - 1; i < end && steps++ < effort; i++) {
      if (used[i]) continue;
      chosen.push(i);
      visit(more - 1, i, sum + values[i], store);
      chosen.pop();
      if (chosen.length && used[chosen[0]]) return;
    }
  }

  // The smaller side of any split has at most half of the values, so larger sets add nothing.
  for (let size = 1; 2 * (2 * size - 1) <= left && steps < effort; size++) {
    for (const store of size === 1 ? [true] : [false, true]) {
      steps = 0;
      visit(size, values.length, 0, store);
    }
  }
  return groups;
}
