export function tally<K>(counts: Map<K, number>, key: K): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

/** The sum of -p log2 p, where each p is a count's share of `total`. */
export function entropyOf(counts: Map<unknown, number>, total: number): number {
  let entropy = 0;
  for (const count of counts.values()) entropy += (count / total) * Math.log2(total / count);
  return entropy;
}
