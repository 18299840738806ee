import type { Instance } from './problem';

const MAX_JOBS = 15;

/** The least makespan, by dynamic programming over the subsets of the jobs, in O(3^n). */
export function optimalMakespan({ times, sizes, capacity }: Instance): number {
  if (times.length > MAX_JOBS) {
    throw new RangeError(`optimalMakespan: at most ${MAX_JOBS} jobs, got ${times.length}`);
  }
  const [load, longest, least] = [[0], [0], [0]];
  for (let set = 1; set < 2 ** times.length; set++) {
    const job = 31 - Math.clz32(set);
    const rest = set ^ (1 << job);
    load[set] = load[rest] + sizes[job];
    longest[set] = Math.max(longest[rest], times[job]);
    least[set] = times[job] + least[rest];
    for (let mates = rest; mates; mates = (mates - 1) & rest) {
      const batch = mates | (1 << job);
      if (load[batch] > capacity) continue;
      least[set] = Math.min(least[set], longest[batch] + least[set ^ batch]);
    }
  }
  return least[least.length - 1];
}
