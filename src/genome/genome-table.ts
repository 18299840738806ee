import { sameGenome } from './equality';
import { hashGenome } from './hash';

/** A genome's place in a {@link GenomeTable}. */
export interface TableEntry<V> {
  readonly key: unknown;
  readonly hash: number;
  /** Undefined in a new entry. */
  value: V | undefined;
  next: TableEntry<V> | undefined;
}

/** A hash table keyed by the contents of genomes. A hash only narrows the search, so it never confuses two. */
export class GenomeTable<V> {
  private readonly chains = new Map<number, TableEntry<V>>();

  constructor(private readonly same = sameGenome) {}

  /** Finds the key's entry, or adds one. */
  entry(key: unknown): TableEntry<V> {
    // Thirty bits stay unboxed on every runtime.
    const hash = hashGenome(key) & 0x3fffffff;
    const first = this.chains.get(hash);
    for (let entry = first; entry; entry = entry.next) if (this.same(entry.key, key)) return entry;
    const entry = { key, hash, value: undefined, next: first };
    this.chains.set(hash, entry);
    return entry;
  }

  has(key: unknown): boolean {
    const entry = this.entry(key);
    if (entry.value === undefined) this.remove(entry);
    return entry.value !== undefined;
  }

  remove(entry: TableEntry<V>): void {
    let before = this.chains.get(entry.hash);
    if (before !== entry) {
      while (before && before.next !== entry) before = before.next;
      if (before) before.next = entry.next;
    } else if (entry.next) this.chains.set(entry.hash, entry.next);
    else this.chains.delete(entry.hash);
  }
}
